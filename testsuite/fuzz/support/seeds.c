#include "testsuite/fuzz/support/seeds.h"

#include "testsuite/fuzz/support/tools.h"

#include <fnmatch.h>
#include <glob.h>
#include <string.h>

#define SECTION_MARK "\n== "

void seeds_add(Seeds *seeds, Bytes contents) {
    vec_push(seeds, (Buffer){0});
    buffer_add(vec_last(seeds), contents.data, contents.size);
}

void seeds_add_text(Seeds *seeds, const char *text) {
    seeds_add(seeds, (Bytes){(const uint8_t *)text, strlen(text)});
}

static void gather_sections(Seeds *seeds, const char *path, const char *pattern) {
    Buffer contents = tools_read(path);
    for (const char *mark = strstr(buffer_text(&contents), SECTION_MARK); mark;) {
        const char *start = mark + strlen(SECTION_MARK), *body = start + strcspn(start, "\n");
        char *heading = mem_strndup(start, (size_t)(body - start));
        mark = strstr(body, SECTION_MARK);
        size_t size = mark ? (size_t)(mark - body) : 0;
        if (size > 0 && fnmatch(pattern, heading, 0) == 0 && fnmatch("run *", heading, 0) != 0)
            seeds_add(seeds, (Bytes){(const uint8_t *)body + 1, size});
        free(heading);
    }
    buffer_free(&contents);
}

static void gather_under(Seeds *seeds, const char *folder, const char *pattern) {
    char *everything = mem_format("%s*", folder);
    glob_t found = {0};
    LAW(glob(everything, GLOB_MARK, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        if (fnmatch("*/", path, 0) == 0)
            gather_under(seeds, path, pattern);
        else if (fnmatch("*.t", path, 0) == 0)
            gather_sections(seeds, path, pattern);
        else if (fnmatch(pattern, path, 0) == 0)
            vec_push(seeds, tools_read(path));
    }
    globfree(&found);
    free(everything);
}

void seeds_gather(Seeds *seeds, const char *folder, const char *pattern) {
    const char *top = getenv("TOP");
    LAW(top);
    char *path = mem_format("%s/%s/", top, folder);
    gather_under(seeds, path, pattern);
    free(path);
}

void seeds_build(Seeds *seeds, const char *folder, void (*use)(Seeds *seeds)) {
    Seeds sources = {0};
    seeds_gather(&sources, folder, "*.asm");
    for (size_t i = 0; i < sources.count; i++) {
        tools_write("seed.asm", buffer_bytes(&sources.items[i]));
        (void)remove("seed.xmi");
        if (tools_run(COMMAND_AS, "--no-source-map seed.asm") == STATUS_DONE &&
            tools_run(COMMAND_LD, "--no-source-map --let seed.obj") == STATUS_DONE)
            use(seeds);
    }
    seeds_free(&sources);
}

void seeds_free(Seeds *seeds) {
    for (size_t i = 0; i < seeds->count; i++)
        buffer_free(&seeds->items[i]);
    vec_free(seeds);
}
