// The text between the braces of a choreography or conformance block.
//
// Only brackets nest: the operators are loops, so the parser's depth is that of the brackets.
grammar Choreography;

contents : statement? (SEMICOLON statement?)* EOF ;

statement
    : ROLE casting (COMMA casting)* # roles
    | PART NAME IS behaviour        # part
    | OF NAME                       # subject
    | REFUTE NAME (COMMA NAME)*     # doubts
    | behaviour                     # main
    ;

casting  : role=NAME (IS player=NAME (WITH LPAREN renaming (COMMA renaming)* RPAREN)?)? ;
renaming : own=word AS end=NAME ;

behaviour : branch (PLUS branch)* ;
branch    : thread (PARALLEL thread)* ;
thread    : step (DOT step)* ;

step
    : NAME (interaction | assignment)?                   # named
    | SILENT NAME                                        # silence
    | NOTHING                                            # nothing
    | IF guarded (ELSE IF guarded)* (ELSE body)?         # conditional
    | WHILE guarded                                      # repetition
    | LOOP body                                          # forever
    | LPAREN behaviour RPAREN                            # group
    ;

interaction : arrow=(REQUEST | RESPONSE) NAME COLON word | arrow=ROUND_TRIP NAME COLON word COMMA word ;
assignment  : COLON word ASSIGN (word | INT | STRING) ;

guarded : NAME (COLON (word | STRING))? body ;
body    : LBRACE behaviour? RBRACE ;
word    : NAME | ROLE | PART | OF | REFUTE | WITH | AS | SILENT | NOTHING | IF | ELSE | WHILE | LOOP ;

// The keywords come first: package choreography relies on it.

ROLE    : 'role' ;
PART    : 'part' ;
OF      : 'of' ;
REFUTE  : 'refute' ;
WITH    : 'with' ;
AS      : 'as' ;
SILENT  : 'silent' ;
NOTHING : 'skip' ;
IF      : 'if' ;
ELSE    : 'else' ;
WHILE   : 'while' ;
LOOP    : 'loop' ;

REQUEST    : '->' | '→' ;
RESPONSE   : '<-' | '←' ;
ROUND_TRIP : '<->' | [↔⇄] ;
DOT        : [.·⋅∙] ;
PARALLEL   : '||' | [∥‖] ;
ASSIGN     : ':=' | '≔' ;
PLUS       : '+' ;
IS         : '=' ;
COMMA      : ',' ;
COLON      : ':' ;
SEMICOLON  : ';' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACE     : '{' ;
RBRACE     : '}' ;

NAME   : [\p{L}] [\p{L}\p{M}\p{N}_']* ;
INT    : [0-9]+ ;
STRING : '"' ~["\n]* '"' ;

COMMENT : ('//' | '%') ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;

// Anything else reaches the parser, which says what is wrong with it.
STRAY : . ;
