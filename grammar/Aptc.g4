// The syntax of models and of law files.
//
// Every decision needs one token of lookahead, so parsing is linear and never predicts. To keep it
// so, a summand is a flat list here; package read groups it: "." binds tighter than the parallel
// operators, and a binder takes the rest of its summand.
grammar Aptc;

// These are names that become keywords where no name could stand, so none is reserved. The first
// three belong to law files. NOTATION is a keyword that the caller supplies, BRACED is any text in
// balanced braces, and VALUES is the brace that opens the values of a sort. COMMUNICATE is a COMM
// that opens no declaration.
tokens {
    LAW, TABLE, BECAUSE, IMPORT, AS, NOTATION, BRACED, VALUES,
    FUN, STRUCT, WHERE, FOR, IN, IS_A, EXISTS, RENAME, ALLOW, ORDERED, BOUND, BY, MEASURE, TOGETHER,
    REFINES, NEVER, ONLY, COMMUNICATE, DEFER
}

// A model is a list of declarations. They are parsed one at a time, so that each can fail alone.

declaration
    : ( theoryDecl | constDecl | sortDecl | actDecl | commDecl | setDecl | procDecl | varDecl
      | effectDecl | mailboxDecl | conflictDecl | orderDecl | claimDecl | deriveDecl | importDecl | funDecl
      | deferDecl
      ) SEMICOLON
    | blockDecl
    ;

theoryDecl   : THEORY NAME ONLY? ;
deferDecl    : DEFER NAME ; // the name is "errors"
constDecl    : CONST NAME (IS init=expression | COLON domain (IS init=expression)? (WHERE holds=expression)?) ;
sortDecl     : SORT NAME (IS (VALUES (NAME (COMMA NAME)*)? RBRACE | STRUCT variant (BAR variant)* | domain))? ;
funDecl      : FUN NAME LPAREN binding (COMMA binding)* RPAREN COLON domain IS expression ;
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
variant    : NAME (LPAREN field (COMMA field)* RPAREN)? ;
field      : domain (COLON domain)? ; // before a colon stands the name of the field
handshake  : NAME BAR NAME (BAR NAME)* ARROW NAME ;
channel    : NAME LE NAME ORDERED? (BOUND expression)? ;
opposition : call HASH call ;
precedence : call (LT call)+ ;
assignment : NAME (LBRACKET expression RBRACKET)* ASSIGN expression ;
binding    : NAME COLON domain ;
domain     : expression (RANGE expression)? ; // a sort is written as a value is
equation   : quantifier? process (relation=(IS | EQ | REFINES) process | relation=IS_A NAME | relation=NEVER eventSet) hint* ;
quantifier : FORALL variable (COMMA variable)* (WHERE expression)? DOT ;
variable   : NAME (COLON domain)? ;
hint       : BY (MEASURE expression (COMMA expression)* | TOGETHER NAME (COMMA NAME)*) ;
link       : relation=(IS | EQ) LBRACKET cite (COMMA cite)* RBRACKET process ;
cite       : lawName (LPAREN solution (COMMA solution)* RPAREN)? ;
solution   : call ASSIGN process ;
lawName    : NAME (AT INT)? ;

// What the command line gives, and an argument in the label of a transition.

loneProcess  : process SEMICOLON? EOF ;
loneEquation : equation SEMICOLON? EOF ;
loneValue    : expression EOF ;

// Processes.

process    : summand (PLUS summand)* ;
summand    : factor (connective factor)* ;
connective : DOT | AMPERSAND | PARALLEL | BAR | LEFT_MERGE | RIGHT_MERGE | LEFT_PARALLEL | UNLESS ;
factor     : binder* atom ;
binder     : (SUM | MERGE | PAR | AT_SUM | AT_MERGE | AT_PAR) binding (COMMA binding)* DOT ;

atom
    : call
    | DELTA
    | EPS
    | TAU (LPAREN eventSet COMMA process RPAREN)?
    | SHADOW (LPAREN call RPAREN)?
    | LPAREN process RPAREN
    | LBRACE expression RBRACE
    | (BLOCK | HIDE) LPAREN eventSet COMMA process RPAREN
    | RENAME LPAREN LBRACE (renaming (COMMA renaming)*)? RBRACE COMMA process RPAREN
    | ALLOW LPAREN LBRACE (actionBag (COMMA actionBag)*)? RBRACE COMMA process RPAREN
    | COMMUNICATE LPAREN LBRACE (handshake (COMMA handshake)*)? RBRACE COMMA process RPAREN
    | (THETA | NEW | RUN | AT_MOVES | AT_ENDS | AT_SCOPE) LPAREN process RPAREN
    | AT_FIRST LPAREN eventSet COMMA (dataState COMMA)? process RPAREN
    | AT_RUN LPAREN dataState COMMA process RPAREN
    ;

call      : NAME (LPAREN expression (COMMA expression)* RPAREN)? ;
eventSet  : setPart ((PLUS | MINUS) setPart)* ;
setPart   : NAME | LPAREN eventSet RPAREN | LBRACE (WILDCARD | call (COMMA call)* generators? (WHERE expression)?)? RBRACE ;
renaming  : NAME ARROW NAME ;
actionBag : NAME (PARALLEL NAME)* ;
dataState : LBRACKET (assignment (COMMA assignment)*)? (SEMICOLON call (COMMA call)*)? RBRACKET ;

// Data. An expression is flat too: "and" binds tighter than "or", and a dataBinder takes all the rest.

expression : comparison ((AND | OR) comparison)* ;
comparison : (NOT | dataBinder)* addition ((EQ | NE | LT | LE | GT | GE | IN) addition | IS_A NAME)? ;
addition   : product ((PLUS | MINUS | APPEND) product)* ;
product    : signed ((STAR | DIV | MOD) signed)* ;
signed     : MINUS* value (CARET value)? ;

value
    : ( INT
      | AT? NAME (LPAREN domain (COMMA domain)* RPAREN)?
      | TRUE
      | FALSE
      | WILDCARD
      | LPAREN (domain (COLON domain | (COMMA domain)*))? RPAREN
      | IF LPAREN expression COMMA expression COMMA expression RPAREN
      | LBRACKET (entry (COMMA entry)* (generators (WHERE expression)?)?)? RBRACKET
      | LBRACE (entry (COMMA entry)* (generators (WHERE expression)?)?)? RBRACE
      ) subscript*
    ;

subscript  : LBRACKET expression (ASSIGN expression)? RBRACKET ;
entry      : domain (ARROW expression)? ;
dataBinder : (FORALL | EXISTS) generator (COMMA generator)* DOT ;
generators : FOR generator (COMMA generator)* ;
generator  : NAME (COLON | IN) addition (RANGE addition)? ;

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
AT_SUM   : '@sum' ;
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
APPEND    : '++' ;
MINUS     : '-' ;
CARET     : '^' ;
WILDCARD  : '_' ;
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
