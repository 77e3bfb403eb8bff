/* Where the INMOS toolset keeps the float functions of <math.h>. */
#ifndef _MATHF_H
#define _MATHF_H

#include "math.h"

#endif
