-- TRUE unless some node is a T414. The compiler keeps only the branch that this selects.
#PRAGMA EXTERNAL "BOOL FUNCTION has.extended.instructions ()"
