/* The work of programs/calls.asm. */
enum { ARGUMENT = 37, WANT = 24157817 };

static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

int main(void) {
    volatile int argument = ARGUMENT;
    return fibonacci(argument) != WANT;
}
