/* Extended hexadecimal floating point, as pure functions on the bits of a register pair.
 * The low part gives 14 more digits; in an operand, its sign and characteristic are ignored. */
#ifndef S360_SIM_ARITH_HFP_EXTENDED_H
#define S360_SIM_ARITH_HFP_EXTENDED_H

#include "sim/arith/hfp.h"

typedef struct {
    uint64_t high, low;
} HfpExtended;

typedef struct {
    HfpExtended value;
    HfpException exception;
} HfpExtendedResult;

HfpExtendedResult hfp_extended_add(HfpExtended left, HfpExtended right);
HfpExtendedResult hfp_extended_multiply(HfpExtended left, HfpExtended right);
/* The divisor's fraction is not zero. */
HfpExtendedResult hfp_extended_divide(HfpExtended dividend, HfpExtended divisor);
HfpResult hfp_round_to_long(HfpExtended value);

#endif
