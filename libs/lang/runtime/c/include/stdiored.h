/* Where the INMOS toolset keeps sprintf and sscanf for nodes without a host. */
#ifndef _STDIORED_H
#define _STDIORED_H

#include "stdio.h"

#endif
