// The syntax of models and of law files.
//
// Every decision needs one token of lookahead, so parsing is linear and never predicts. To keep it
// so, a summand is a flat list here; package read groups it: "." binds tighter than the parallel
// operators, and a binder takes the rest of its summand.
grammar Aptc;

// The first three are names that become keywords in law files alone. So are IMPORT before a STRING,
// AS after it, and NOTATION, a keyword that the caller supplies. BRACED is any text in balanced braces.
tokens { LAW, TABLE, BECAUSE, IMPORT, AS, NOTATION, BRACED }

// A model is a list of declarations. They are parsed one at a time, so that each can fail alone.

declaration
    : ( theoryDecl | constDecl | sortDecl | actDecl | commDecl | setDecl | procDecl | varDecl
      | effectDecl | mailboxDecl | conflictDecl | orderDecl | claimDecl | deriveDecl | importDecl
      ) SEMICOLON
    | blockDecl
    ;

theoryDecl   : THEORY NAME ;
constDecl    : CONST NAME IS expression ;
sortDecl     : SORT NAME IS (LBRACE (NAME (COMMA NAME)*)? RBRACE | domain) ;
actDecl      : ACT signature (COMMA signature)* ;
commDecl     : COMM handshake (COMMA handshake)* ;
setDecl      : SET NAME IS eventSet ;
procDecl     : PROC NAME (LPAREN binding (COMMA binding)* RPAREN)? IS process ;
varDecl      : VAR binding IS expression ;
effectDecl   : EFFECT NAME (LPAREN NAME (COMMA NAME)* RPAREN)? COLON assignment (COMMA assignment)* ;
mailboxDecl  : MAILBOX channel (COMMA channel)* ;
conflictDecl : kind=(CONFLICT | RACE) opposition (COMMA opposition)* ;
orderDecl    : ORDER precedence (COMMA precedence)* ;
claimDecl    : kind=(PROVE | REFUTE) NAME COLON equation ;
deriveDecl   : DERIVE NAME COLON quantifier? process link+ ;
importDecl   : IMPORT STRING (AS NAME)? ;
blockDecl    : NOTATION NAME BRACED ; // a SEMICOLON after it is part of BRACED

signature  : NAME (LPAREN domain (COMMA domain)* RPAREN)? ;
handshake  : NAME BAR NAME ARROW NAME ;
channel    : NAME LE NAME ;
opposition : call HASH call ;
precedence : call (LT call)+ ;
assignment : NAME ASSIGN expression ;
binding    : NAME COLON domain ;
domain     : expression (RANGE expression)? ;
equation   : quantifier? process relation=(IS | EQ) process ;
quantifier : FORALL NAME (COMMA NAME)* DOT ;
link       : relation=(IS | EQ) LBRACKET lawName (COMMA lawName)* RBRACKET process ;
lawName    : NAME (AT INT)? ;

// What the command line gives.

loneProcess  : process SEMICOLON? EOF ;
loneEquation : equation SEMICOLON? EOF ;

// Processes.

process    : summand (PLUS summand)* ;
summand    : factor (connective factor)* ;
connective : DOT | AMPERSAND | PARALLEL | BAR | LEFT_MERGE | RIGHT_MERGE | LEFT_PARALLEL | UNLESS ;
factor     : binder* atom ;
binder     : (SUM | MERGE | PAR) binding (COMMA binding)* DOT ;

atom
    : call
    | DELTA
    | EPS
    | TAU (LPAREN eventSet COMMA process RPAREN)?
    | SHADOW (LPAREN call RPAREN)?
    | LPAREN process RPAREN
    | LBRACE expression RBRACE
    | (BLOCK | HIDE) LPAREN eventSet COMMA process RPAREN
    | (THETA | NEW | RUN | AT_MOVES | AT_ENDS | AT_SCOPE) LPAREN process RPAREN
    | AT_FIRST LPAREN eventSet COMMA (dataState COMMA)? process RPAREN
    | AT_RUN LPAREN dataState COMMA process RPAREN
    ;

call      : NAME (LPAREN expression (COMMA expression)* RPAREN)? ;
eventSet  : setPart (PLUS setPart)* ;
setPart   : NAME | LBRACE (call (COMMA call)*)? RBRACE ;
dataState : LBRACKET (assignment (COMMA assignment)*)? (SEMICOLON call (COMMA call)*)? RBRACKET ;

// Data.

expression  : conjunction (OR conjunction)* ;
conjunction : comparison (AND comparison)* ;
comparison  : NOT* addition ((EQ | NE | LT | LE | GT | GE) addition)? ;
addition    : product ((PLUS | MINUS) product)* ;
product     : signed ((STAR | DIV | MOD) signed)* ;
signed      : MINUS* value ;

value
    : INT
    | NAME
    | TRUE
    | FALSE
    | LPAREN expression RPAREN
    | IF LPAREN expression COMMA expression COMMA expression RPAREN
    ;

// A law file is a list of entries. Patterns are grouped as processes are.

lawEntry : (TABLE title=(INT | NAME) | law) SEMICOLON ;

law
    : LAW lawName (LBRACKET NAME (COMMA NAME)* RBRACKET)? COLON
      pattern relation=(IS | EQ) pattern (IF condition (AND condition)*)? (BECAUSE STRING)?
    ;

condition      : NOT? patternCall ;
pattern        : patternSummand (PLUS patternSummand)* ;
patternSummand : patternFactor (connective patternFactor)* ;
patternFactor  : patternBinder* patternAtom ;
patternBinder  : SUM patternCall (COLON patternCall)? DOT ;
patternCall    : NAME (LPAREN pattern (COMMA pattern)* RPAREN)? ;

patternAtom
    : patternCall
    | DELTA
    | EPS
    | TAU (LPAREN pattern COMMA pattern RPAREN)?
    | SHADOW (LPAREN pattern RPAREN)?
    | LPAREN pattern RPAREN
    | LBRACE test RBRACE
    | (BLOCK | HIDE | RUN | AT_RUN | AT_FIRST | AT_MERGE | AT_PAR) LPAREN pattern COMMA pattern RPAREN
    | (THETA | NEW | AT_MOVES | AT_ENDS | AT_SCOPE) LPAREN pattern RPAREN
    ;

test            : testConjunction (OR testConjunction)* ;
testConjunction : testLiteral (AND testLiteral)* ;
testLiteral     : NOT* (patternCall | LPAREN test RPAREN) ;

// The keywords that open a declaration come first, then the others: package read relies on it.

THEORY   : 'theory' ;
CONST    : 'const' ;
SORT     : 'sort' ;
ACT      : 'act' ;
COMM     : 'comm' ;
SET      : 'set' ;
PROC     : 'proc' ;
VAR      : 'var' ;
EFFECT   : 'effect' ;
MAILBOX  : 'mailbox' ;
CONFLICT : 'conflict' ;
RACE     : 'race' ;
ORDER    : 'order' ;
PROVE    : 'prove' ;
REFUTE   : 'refute' ;
DERIVE   : 'derive' ;

FORALL : 'forall' | '∀' ;
SUM    : 'sum' | [Σ∑] ;
MERGE  : 'merge' ;
PAR    : 'par' ;
DELTA  : 'delta' | 'δ' ;
TAU    : 'tau' | 'τ' ;
EPS    : 'eps' | [εϵ] ;
BLOCK  : 'block' | '∂' ;
HIDE   : 'hide' ;
THETA  : 'theta' | 'Θ' ;
SHADOW : 'shadow' | 'Ⓢ' ;
NEW    : 'new' ;
RUN    : 'run' ;
OR     : 'or' | '∨' ;
AND    : 'and' | '∧' ;
NOT    : 'not' | '¬' ;
DIV    : 'div' ;
MOD    : 'mod' ;
IF     : 'if' ;
TRUE   : 'true' ;
FALSE  : 'false' ;

AT_MOVES : '@moves' ;
AT_ENDS  : '@ends' ;
AT_SCOPE : '@scope' ;
AT_FIRST : '@first' ;
AT_RUN   : '@run' ;
AT_MERGE : '@merge' ;
AT_PAR   : '@par' ;
AT       : '@' ;

DOT           : [.·⋅∙] ;
AMPERSAND     : [&≬] ;
PARALLEL      : '||' | [∥‖] ;
BAR           : [|∣] ;
LEFT_MERGE    : '||_' ;
RIGHT_MERGE   : '_||' ;
LEFT_PARALLEL : '<||' ;
UNLESS        : '<|' | [◁⊲] ;

PLUS      : '+' ;
MINUS     : '-' ;
STAR      : [*×∗] ;
IS        : '=' ;
EQ        : '==' ;
NE        : '!=' | '≠' ;
LT        : '<' ;
LE        : '<=' | '≤' ;
GT        : '>' ;
GE        : '>=' | '≥' ;
ARROW     : '->' | '→' ;
ASSIGN    : ':=' | '≔' ;
RANGE     : '..' ;
HASH      : [#♯] ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;

NAME   : [\p{L}] [\p{L}\p{M}\p{N}_']* ;
INT    : [0-9]+ ;
STRING : '"' ~["]* '"' ;

// Package source has already made every line end a line feed, and every exotic space a plain one.
COMMENT : ('//' | '%') ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;

// Anything else reaches the parser, which says what is wrong with it.
STRAY : . ;
