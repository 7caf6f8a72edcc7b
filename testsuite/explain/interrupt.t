Ctrl-C is explained as a limit is, and the command then dies of the signal.
== file loop.asm
P        CSECT
         LR    12,15
         USING P,12
         XREAD CARD,80
LOOP     CLI   CARD,C'*'
         BNE   LOOP
         BR    14
CARD     DS    CL80
         END
== file interrupt.py
# The trace shows when the program has reached its loop.
import signal, subprocess, sys

signal.signal(signal.SIGINT, signal.default_int_handler)
pipe = subprocess.PIPE
run = subprocess.Popen(["s360", "run", "--trace", "loop.asm"], stdin=pipe, stderr=pipe, text=True)
run.stdin.write("A CARD\n")
run.stdin.close()
for _ in range(100):
    run.stderr.readline()
run.send_signal(signal.SIGINT)
sys.stdout.writelines(line for line in run.stderr if not line.startswith("00"))
print(signal.Signals(-run.wait()).name)
== requires python3
== run python3 interrupt.py
== stdout has
: error: interrupted: the program was in the loop from LOOP (line 5) to line 6
loop.asm:5: note: the branch on line 6 can end the loop, and goes by the condition code of this CLI; now CARD is C'A'
    line 6 to LOOP (line 5), 
  R12 00008000
SIGINT
