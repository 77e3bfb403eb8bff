/* The functions whose types the compiler knows when a program calls them without their headers. */
#include "include/complex.h"
#include "include/ctype.h"
#include "include/math.h"
#include "include/stdio.h"
#include "include/stdlib.h"
#include "include/string.h"
#include "include/strings.h"
