; A CP/M program that draws its menu with a Kaypro's codes. menu.com is this program, assembled.

BDOS    EQU     5
PRINT   EQU     9               ; Prints the text at DE, up to a dollar sign.
CLEAR   EQU     1AH
ERASE   EQU     18H             ; To the end of the line.
ESC     EQU     1BH

        ORG     100H
        LXI     D,TEXT
        MVI     C,PRINT
        CALL    BDOS
        RET

; ESC = takes a row and a column, each plus 32. ESC B turns an attribute on and ESC C turns it off:
; 0 is reverse, 1 half intensity and 3 underline.
TEXT:   DB      CLEAR
        DB      ESC,'=',32+1,32+18,ESC,'B0','    CLUB LIBRARY            MAIN MENU    ',ESC,'C0'
        DB      ESC,'=',32+3,32+22,'Reading the catalogue . . . . . . .'
        DB      ESC,'=',32+3,32+22,ERASE,ESC,'B1','412 disks on file',ESC,'C1'
        DB      ESC,'=',32+6,32+22,ESC,'B0',' F ',ESC,'C0','  Find a program'
        DB      ESC,'=',32+8,32+22,ESC,'B0',' L ',ESC,'C0','  Lend a disk'
        DB      ESC,'=',32+10,32+22,ESC,'B0',' R ',ESC,'C0','  Return a disk'
        DB      ESC,'=',32+12,32+22,ESC,'B0',' P ',ESC,'C0','  Print the catalogue'
        DB      ESC,'=',32+15,32+22,ESC,'B3','7 disks are overdue',ESC,'C3'
        DB      13,10,'$'
        END
