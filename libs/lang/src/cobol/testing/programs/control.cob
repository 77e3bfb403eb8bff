       PROGRAM-ID. CONTROL-FLOW.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  I PIC 99.
       01  J PIC 99.
       01  DEPTH PIC 9 VALUE 0.
       01  T VALUE "A1B3B2D9F0".
           05  E OCCURS 5 ASCENDING L DESCENDING D INDEXED BY X.
               10  L PIC X.
               10  D PIC 9.
       PROCEDURE DIVISION.
       MAIN SECTION.
           PERFORM SHOW VARYING I FROM 1 BY 1 UNTIL I > 2
               AFTER J FROM I BY 1 UNTIL J > 3.
           PERFORM SHOW WITH TEST AFTER VARYING I FROM 1 BY 1
               UNTIL I = 2 AFTER J FROM 5 BY -2 UNTIL J < 4.
           PERFORM FIRST-STEP THRU LAST-STEP 2 TIMES.
           PERFORM DESCEND.
           PERFORM VARYING I FROM 0 BY 1 UNTIL I > 9
               IF I = 1 OR 2 OR > 3 AND NOT 6 AND < 8
                   EXIT PERFORM CYCLE
               END-IF
               IF I = 8 EXIT PERFORM END-IF
               EVALUATE I ALSO I > 4
                   WHEN 0 ALSO ANY
                   WHEN 1 THRU 2 ALSO TRUE DISPLAY "LOW " I
                   WHEN NOT 6 ALSO FALSE DISPLAY "MIDDLE " I
                   WHEN OTHER DISPLAY "OTHER " I
               END-EVALUATE
           END-PERFORM.
           EVALUATE I WHEN < 8 DISPLAY "?" WHEN >= 8 DISPLAY "PARTIAL".
           IF I > 0 IF J > 50 DISPLAY "?" ELSE NEXT SENTENCE END-IF
               DISPLAY "?".
           SEARCH ALL E WHEN L (X) = "B" AND D (X) = 2
               SET I TO X DISPLAY "FOUND " I.
           SEARCH ALL E AT END DISPLAY "NO C" WHEN L (X) = "C" CONTINUE.
           SET X TO 2. MOVE 2 TO J.
           SEARCH E VARYING J WHEN D (X) > 5 DISPLAY "AFTER " J.
           SORT E DESCENDING D. DISPLAY T.
           PERFORM HELPERS.
           MOVE 3 TO I.
       BRANCH.
           SUBTRACT 1 FROM I.
           GO TO FIRST-STEP BRANCH DEPENDING ON I.
           DISPLAY "FELL OUT".
           STOP RUN.
       FIRST-STEP.
           GO TO ONCE.
       ONCE.
           DISPLAY "ONCE".
           ALTER FIRST-STEP TO PROCEED TO LAST-STEP.
       LAST-STEP.
           DISPLAY "LAST STEP".
       AFTER-STEPS.
           GO TO BRANCH.
       SHOW.
           DISPLAY I " " J.
       DESCEND.
           ADD 1 TO DEPTH.
           IF DEPTH < 3 PERFORM DESCEND.
           DISPLAY "DEPTH " DEPTH.
           SUBTRACT 1 FROM DEPTH.
       HELPERS SECTION.
           PERFORM SHOW.
           IF I > 0 EXIT SECTION.
       SHOW.
           DISPLAY "THE NEARER SHOW".
