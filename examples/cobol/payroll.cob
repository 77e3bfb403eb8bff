      * A weekly payroll with a total for each department, written as
      * in 1985: fixed format, SORT, a control break and edited fields.
      *
      *   tramway run examples/cobol/payroll.cob
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAYROLL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARD-SORT ASSIGN TO SORTWORK.
       DATA DIVISION.
       FILE SECTION.
       SD  CARD-SORT.
       01  TIME-CARD.
           05  DEPARTMENT          PIC X(8).
           05  JOB-TITLE           PIC X(12).
           05  HOURS               PIC 99V9.
           05  HOURLY-RATE         PIC 99V99.
       WORKING-STORAGE SECTION.
       01  CARD-DECK.
           05  PIC X(27) VALUE "TESTING PROBER      4001275".
           05  PIC X(27) VALUE "DESIGN  ARCHITECT   4652840".
           05  PIC X(27) VALUE "WAFERS  ETCHER      3751120".
           05  PIC X(27) VALUE "DESIGN  MICROCODER  5202415".
           05  PIC X(27) VALUE "WAFERS  BONDER      4400990".
           05  PIC X(27) VALUE "TESTING INSPECTOR   1251405".
       01  FILLER REDEFINES CARD-DECK.
           05  CARD                PIC X(27) OCCURS 6 INDEXED BY CARD-X.
       01  TAX-BAND-VALUES         PIC X(18) VALUE "020000060025999940".
       01  FILLER REDEFINES TAX-BAND-VALUES.
           05  TAX-BAND            OCCURS 3 INDEXED BY BAND-X.
               10  BAND-TOP        PIC 9(4).
               10  BAND-PERCENT    PIC 99.
       01  SORT-STATE              PIC X VALUE "N".
           88  NO-MORE-CARDS       VALUE "Y".
       01  THIS-DEPARTMENT         PIC X(8).
       01  PAY.
           05  GROSS               PIC 9(5)V99 PACKED-DECIMAL.
           05  TAX                 PIC 9(5)V99 PACKED-DECIMAL.
           05  NET                 PIC 9(5)V99 PACKED-DECIMAL.
       01  DEPARTMENT-PAY.
           05  GROSS               PIC 9(5)V99.
           05  TAX                 PIC 9(5)V99.
           05  NET                 PIC 9(5)V99.
       01  PAY-LINE.
           05  CAPTION             PIC X(16).
           05  GROSS               PIC ZZZ,ZZ9.99.
           05  TAX                 PIC ZZZ,ZZ9.99 BLANK WHEN ZERO.
           05  FILLER              PIC X VALUE SPACE.
           05  NET                 PIC $***,**9.99.
       PROCEDURE DIVISION.
       MAIN-LINE SECTION.
           SORT CARD-SORT ON ASCENDING KEY DEPARTMENT JOB-TITLE
               INPUT PROCEDURE IS READ-CARDS
               OUTPUT PROCEDURE IS PRINT-PAYROLL.
           STOP RUN.
       READ-CARDS SECTION.
           PERFORM VARYING CARD-X FROM 1 BY 1 UNTIL CARD-X > 6
               RELEASE TIME-CARD FROM CARD (CARD-X)
           END-PERFORM.
       PRINT-PAYROLL SECTION.
           DISPLAY "                     GROSS       TAX         NET".
           PERFORM NEXT-CARD.
           PERFORM PAY-DEPARTMENT UNTIL NO-MORE-CARDS.
       ROUTINES SECTION.
       NEXT-CARD.
           RETURN CARD-SORT AT END SET NO-MORE-CARDS TO TRUE.
       PAY-DEPARTMENT.
           MOVE DEPARTMENT TO THIS-DEPARTMENT.
           INITIALIZE DEPARTMENT-PAY.
           DISPLAY THIS-DEPARTMENT.
           PERFORM PAY-ONE-JOB
               UNTIL NO-MORE-CARDS OR DEPARTMENT NOT = THIS-DEPARTMENT.
           MOVE "  TOTAL" TO CAPTION.
           MOVE CORRESPONDING DEPARTMENT-PAY TO PAY-LINE.
           DISPLAY PAY-LINE.
       PAY-ONE-JOB.
           MULTIPLY HOURS BY HOURLY-RATE GIVING GROSS OF PAY ROUNDED.
           IF HOURS > 40
               COMPUTE GROSS OF PAY ROUNDED =
                   GROSS OF PAY + (HOURS - 40) * HOURLY-RATE / 2.
           SET BAND-X TO 1.
           SEARCH TAX-BAND WHEN GROSS OF PAY < BAND-TOP (BAND-X)
               COMPUTE TAX OF PAY ROUNDED =
                   GROSS OF PAY * BAND-PERCENT (BAND-X) / 100.
           SUBTRACT TAX OF PAY FROM GROSS OF PAY GIVING NET OF PAY.
           ADD CORRESPONDING PAY TO DEPARTMENT-PAY.
           MOVE JOB-TITLE TO CAPTION (3:).
           MOVE SPACES TO CAPTION (1:2).
           MOVE CORRESPONDING PAY TO PAY-LINE.
           DISPLAY PAY-LINE.
           PERFORM NEXT-CARD.
