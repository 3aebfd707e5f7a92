// The syntax of mCRL2 specifications.
//
// Only the "->" that follows it tells a condition from a process, however long it is. So data and
// processes share one flat rule here, which needs no such lookahead, and package read groups a chain
// by the priorities of whichever it must be.
grammar Mcrl2;

// The brace that opens "{name: sort | ...}". Package read tells it from that of a bag.
tokens { COMPREHENSION }

specification : section* EOF ;

section
    : SORT sortDecl+
    | kind=(CONS | MAP) (typedNames SEMICOLON)+
    | GLOB (variables SEMICOLON)+
    | (VAR (variables SEMICOLON)+)? EQN equation+
    | ACT actDecl+
    | PROC procDecl+
    | INIT chain SEMICOLON
    ;

sortDecl   : names (IS sortExpr)? SEMICOLON ;
actDecl    : names (COLON product)? SEMICOLON ;
procDecl   : NAME (LPAREN variables RPAREN)? IS chain SEMICOLON ;
equation   : chain IS chain SEMICOLON ; // the first chain holds the condition too
names      : NAME (COMMA NAME)* ;
typedNames : names COLON sortExpr ;
variables  : typedNames (COMMA typedNames)* ;

sortExpr    : product (ARROW sortExpr)? ;
product     : sortAtom (HASH sortAtom)* ;
sortAtom    : NAME (LPAREN sortExpr RPAREN)? | LPAREN sortExpr RPAREN | STRUCT constructor (BAR constructor)* ;
constructor : label=NAME (LPAREN field (COMMA field)* RPAREN)? (QUERY recogniser=NAME)? ;
field       : (NAME COLON)? sortExpr ;

chain : operand (infix operand | where)* ;
where : WHR argument (COMMA argument)* END ;

infix
    : IMPLIES | OR | AND | EQ | NE | LT | LE | GE | GT | IN | CONS_TO | SNOC | APPEND | PLUS | MINUS | SLASH | DIV | MOD | STAR | DOT
    | LEFT_MERGE | ARROW | ELSE | UNTIL | AT | BAR
    ;

operand : prefix* atom suffix* ;

prefix
    : NOT | MINUS | HASH
    | (FORALL | EXISTS | LAMBDA | SUM) variables DOT
    | DIST variables LBRACKET chain RBRACKET DOT
    ;

atom
    : NAME | NUMBER | TRUE | FALSE | DELTA | TAU
    | LPAREN chain RPAREN
    | LBRACKET (chain (COMMA chain)*)? RBRACKET
    | COMPREHENSION NAME COLON sortExpr BAR chain RBRACE
    | LBRACE (COLON | entry (COMMA entry)*)? RBRACE
    | (BLOCK | ALLOW | HIDE | RENAME | COMM) LPAREN LBRACE (actionRule (COMMA actionRule)*)? RBRACE COMMA chain RPAREN
    ;

suffix     : LPAREN (argument (COMMA argument)*)? RPAREN | LBRACKET chain RBRACKET ;
argument   : chain (IS chain)? ;
entry      : chain (COLON chain)? ;
actionRule : parties+=NAME (BAR parties+=NAME)* (ARROW result=NAME)? ;

SORT : 'sort' ;
CONS : 'cons' ;
MAP  : 'map' ;
GLOB : 'glob' ;
VAR  : 'var' ;
EQN  : 'eqn' ;
ACT  : 'act' ;
PROC : 'proc' ;
INIT : 'init' ;

STRUCT : 'struct' ;
FORALL : 'forall' ;
EXISTS : 'exists' ;
LAMBDA : 'lambda' ;
SUM    : 'sum' ;
DIST   : 'dist' ;
WHR    : 'whr' ;
END    : 'end' ;
IN     : 'in' ;
DIV    : 'div' ;
MOD    : 'mod' ;
TRUE   : 'true' ;
FALSE  : 'false' ;
DELTA  : 'delta' ;
TAU    : 'tau' ;
BLOCK  : 'block' ;
ALLOW  : 'allow' ;
HIDE   : 'hide' ;
RENAME : 'rename' ;
COMM   : 'comm' ;

IMPLIES    : '=>' ;
OR         : '||' ;
AND        : '&&' ;
EQ         : '==' ;
NE         : '!=' ;
LT         : '<' ;
LE         : '<=' ;
GE         : '>=' ;
GT         : '>' ;
CONS_TO    : '|>' ;
SNOC       : '<|' ;
APPEND     : '++' ;
PLUS       : '+' ;
MINUS      : '-' ;
SLASH      : '/' ;
STAR       : '*' ;
DOT        : '.' ;
LEFT_MERGE : '||_' ;
ARROW      : '->' ;
ELSE       : '<>' ;
UNTIL      : '<<' ;
AT         : '@' ;
BAR        : '|' ;
NOT        : '!' ;
HASH       : '#' ;
QUERY      : '?' ;
IS         : '=' ;
COMMA      : ',' ;
COLON      : ':' ;
SEMICOLON  : ';' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACKET   : '[' ;
RBRACKET   : ']' ;
LBRACE     : '{' ;
RBRACE     : '}' ;

NAME   : [A-Za-z_] [A-Za-z0-9_']* ;
NUMBER : [0-9]+ ;

COMMENT : '%' ~[\n]* -> skip ;
SPACE   : [ \t\n]+ -> skip ;
STRAY   : . ;
