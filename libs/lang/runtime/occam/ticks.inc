-- The rates of the timers at high and at low priority.

VAL hi.tick.in.micro.seconds IS 1 :
VAL lo.tick.in.micro.seconds IS 64 :
VAL hi.ticks.per.second IS INT32 (1000000 / hi.tick.in.micro.seconds) :
VAL lo.ticks.per.second IS INT32 (1000000 / lo.tick.in.micro.seconds) :
