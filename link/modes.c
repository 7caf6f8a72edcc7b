/* A module's addressing and residence modes, by the rules of IBM's linkage editor. */
#include "link/linker.h"

#include <strings.h>

static bool read_amode(LinkModes *modes, const char *value) {
    for (Amode mode = AMODE_24; mode <= AMODE_64; mode++) {
        if (strcasecmp(value, object_amode_name(mode)) == 0) {
            modes->amode = mode;
            return modes->has_amode = true;
        }
    }
    return false;
}

static bool read_rmode(LinkModes *modes, const char *value) {
    bool is_low = strcasecmp(value, object_rmode_name(RMODE_24)) == 0;
    if (!is_low && strcasecmp(value, object_rmode_name(RMODE_ANY)) != 0 &&
        strcasecmp(value, "31") != 0)
        return false;
    modes->rmode = is_low ? RMODE_24 : RMODE_ANY;
    return modes->has_rmode = true;
}

bool link_read_mode(LinkModes *modes, const char *keyword, const char *value) {
    if (strcasecmp(keyword, "AMODE") == 0)
        return read_amode(modes, value);
    return strcasecmp(keyword, "RMODE") == 0 && read_rmode(modes, value);
}

static bool reaches_high_storage(Amode mode) {
    return mode == AMODE_31 || mode == AMODE_64;
}

static void suit_amode_to_rmode(LoadModule *module) {
    if (module->rmode != RMODE_24 && !reaches_high_storage(module->amode))
        module->amode = AMODE_31;
}

bool link_apply_modes(LoadModule *module, LinkModes modes, Position position, Diagnostics *diags) {
    if (!modes.has_amode && !modes.has_rmode)
        return true;
    module->rmode = modes.has_rmode ? modes.rmode : RMODE_24;
    if (!modes.has_amode) {
        suit_amode_to_rmode(module);
        return true;
    }
    module->amode = modes.amode;
    if (module->rmode == RMODE_24 || reaches_high_storage(module->amode))
        return true;
    diag_error(diags, position,
               "RMODE ANY needs AMODE 31 or 64: with AMODE %s the module could not reach itself "
               "above 16 MB",
               object_amode_name(module->amode));
    return false;
}

static Rmode strictest_rmode(const Linker *linker) {
    for (size_t i = 0; i < linker->layout.count; i++) {
        const EsdItem *item = &linker->layout.items[i]->item;
        if (item->length && item->rmode == RMODE_24)
            return RMODE_24;
    }
    return RMODE_ANY;
}

static void apply_statements(const Linker *linker, LoadModule *module) {
    LinkModes modes = {0};
    Position position = {0};
    for (size_t i = 0; i < linker->requests.settings.count; i++) {
        const LinkOperand *operand = &linker->requests.settings.items[i];
        if (operand->verb != VERB_MODE)
            continue;
        position = operand->position;
        if (!link_read_mode(&modes, operand->name, operand->inner))
            diag_error(linker->diags, position,
                       "MODE takes AMODE(24), (31), (64) or (ANY), and RMODE(24) or (ANY)");
    }
    link_apply_modes(module, modes, position, linker->diags);
}

void link_choose_modes(const Linker *linker, const EsdItem *main_section, LoadModule *module) {
    module->amode = main_section ? main_section->amode : AMODE_24;
    module->rmode = module->amode == AMODE_24 ? RMODE_24 : strictest_rmode(linker);
    suit_amode_to_rmode(module);
    link_apply_modes(module, linker->options.modes, diag_file(NULL), linker->diags);
    apply_statements(linker, module);
    link_apply_modes(module, linker->options.final_modes, diag_file(NULL), linker->diags);
}
