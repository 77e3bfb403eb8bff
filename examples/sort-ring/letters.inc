PROTOCOL LETTERS
  CASE
    letter; BYTE
    end.of.text
:

VAL []BYTE text IS "the quick brown fox jumps over the lazy dog" :
