// The text between the braces of a webpi block.
//
// Only brackets nest: prefixes and operators are loops, so the parser's depth is that of the brackets.
grammar Webpi;

contents : statement? (SEMICOLON statement?)* EOF ;

statement
    : (NAMES | INPUTS | COPIES) number                                          # bound
    | PROC TITLE (LPAREN (parameter (COMMA parameter)*)? RPAREN)? IS process    # definition
    | verb=(PROVE | REFUTE) parameter COLON process relation=(IS | SAME | REFINES) process # claim
    ;

parameter : TITLE | name ;
number    : INT | TITLE | NAME ;

process : choice (BAR choice)* ;
choice  : chain (PLUS chain)* ;

// Only a restriction needs no dot after it.
chain       : restriction* link (DOT restriction* link)* ;
restriction : LPAREN NEW name (COMMA name)* RPAREN ;

link
    : BANG? name LPAREN names RPAREN                               # input
    | name LESS names GREATER                                      # output
    | OPEN process SEMICOLON process CLOSE name? (CARET number)?   # workunit
    | TIMER CARET number LPAREN process COMMA process RPAREN       # timer
    | TITLE (LPAREN (argument (COMMA argument)*)? RPAREN)?         # use
    | INT                                                          # nothing
    | LPAREN process RPAREN                                        # group
    ;

argument : name | process ;
names    : (name (COMMA name)*)? ;
name     : NAME | NAMES | INPUTS | COPIES | PROC | PROVE | REFUTE | TIMER ;

NAMES   : 'names' ;
INPUTS  : 'inputs' ;
COPIES  : 'copies' ;
PROC    : 'proc' ;
PROVE   : 'prove' ;
REFUTE  : 'refute' ;
REFINES : 'refines' ;
TIMER   : 'timer' ;
NEW     : 'new' ;

OPEN      : '<|' | '⟨|' | '⦉' ;
CLOSE     : '|>' | '|⟩' | '⦊' ;
LESS      : [<⟨] ;
GREATER   : [>⟩] ;
BAR       : [|∣] ;
DOT       : [.·⋅∙] ;
PLUS      : '+' ;
BANG      : '!' ;
CARET     : '^' ;
SAME      : '==' ;
IS        : '=' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
LPAREN    : '(' ;
RPAREN    : ')' ;

// A process has a capital, and a name of the calculus has none.
TITLE : [\p{Lu}] [\p{L}\p{M}\p{N}_']* ;
NAME  : [\p{L}] [\p{L}\p{M}\p{N}_']* ;
INT   : [0-9]+ ;

COMMENT : ('//' | '%') ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;

// Anything else reaches the parser, which says what is wrong with it.
STRAY : . ;
