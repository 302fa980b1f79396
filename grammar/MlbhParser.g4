// The syntax of mlbh: OCaml's core language, and λBH.
//
// The rules keep to three habits, which frontend/doc.go explains:
//  - A chain is a loop, never a recursion. Precedence is applied afterwards.
//  - A few tokens settle each choice, so SLL prediction is exact and linear.
//  - Where OCaml lets a form reach as far right as it can, the rule is
//    ambiguous, and ANTLR's greedy loops give OCaml's answer. The token that
//    continues such a form must follow an expression in one place only.
parser grammar MlbhParser;

options {
    tokenVocab = MlbhLexer;
    superClass = Guard;
}

// Phrases

// Package frontend walks these two rules itself, to take one phrase at a time.
// It reads a bare expression that starts with `let` as a letPhrase with a body.
file      : structure EOF ;
structure : sequence? (definition | moduleStart structure 'end' | ';;' sequence?)* ;

moduleStart : 'module' name=UPPER_NAME '=' 'struct' ;

definition
    : head=letHead ('in' body=sequence)?                                       # letPhrase
    | 'val' name=valueName ':' annotation=typeExpr                             # assumption
    | 'type' nonrec='nonrec'?
      types+=typeDeclaration ('and' types+=typeDeclaration)*                   # typeGroup
    | 'exception' constructor=constructorDeclaration                           # exceptionPhrase
    | 'module' name=UPPER_NAME '=' target=modulePath                           # moduleAlias
    | 'open' '!'? module=modulePath                                            # openPhrase
    | '[@@@' LOWER_NAME name=STRING ']'                                        # heuristic
    ;

typeDeclaration
    : (params+=typeParameter | '(' params+=typeParameter (',' params+=typeParameter)* ')')?
      name=LOWER_NAME
      ( '='
        ( alias=typeExpr
        | '|'? constructors+=constructorDeclaration ('|' constructors+=constructorDeclaration)*
        | record=recordDeclaration
        )
      )?
    ;

typeParameter          : ('+' | '-' | '!')? name=(TYPE_VARIABLE | '_') ;
constructorDeclaration : name=UPPER_NAME ('of' arguments=typeExpr)? ;
recordDeclaration      : '{' fields+=fieldDeclaration (';' fields+=fieldDeclaration)* LAST_SEMI? '}' ;
fieldDeclaration       : mutable='mutable'? name=(LOWER_NAME | 'forall') ':' annotation=typeExpr ;

// Bindings

letHead
    : 'let'
      ( recursive='rec'? bindings+=binding ('and' bindings+=binding)*
      | 'open' '!'? module=modulePath
      )
    ;

// A function's name and parameters are read as one pattern, like `Some x`.
binding       : bound=pattern (':' abstract=abstractTypes? annotation=typeExpr)? '=' value=sequence ;
abstractTypes : 'type' variables+=LOWER_NAME+ '.' ;

// Expressions, from the loosest to the tightest

// Each letIn scopes over the rest of the sequence.
sequence : lets+=letIn* chains+=chain (';' lets+=letIn* chains+=chain | LAST_SEMI)* ;
letIn    : head=letHead 'in' ;

// A branch stops at a `;`, unless a `let` in it takes the `;`.
branch  : plain=chain | scoped=letExpr ;
letExpr : let=letIn body=sequence ;

chain : first=operand links+=link* ;
link  : (INFIX | '=' | '*' | '::' | '+' | '-' | '+.' | '-.' | ',') (plain=operand | scoped=letExpr) ;

operand
    : head=atom arguments+=argument* assigned=assignment?
    | form=compound
    ;

assignment : '<-' value=branch ;

argument
    : ('$>' | '<$')? value=atom
    | '@{' instance=typeExpr '}'
    ;

compound
    : ('+' | '-' | '+.' | '-.') (plain=operand | scoped=letExpr)               # signed
    | 'assert' condition=atom                                                  # assert
    | 'fun' params+=simplePattern+ (':' result=appliedType)?
      '->' body=sequence                                                       # fun
    | 'λ' params+=binder+ (':' annotation=binderType)? '.' body=sequence       # lambda
    | 'Λ' params+=(LOWER_NAME | TYPE_VARIABLE)+ '.' body=sequence              # typeLambda
    | 'function' choices=cases                                                 # function
    | 'match' scrutinee=sequence 'with' choices=cases                          # match
    | 'try' body=sequence 'with' choices=cases                                 # try
    | arms+=ifArm (ELSE_IF arms+=ifArm)* ('else' otherwise=branch)?            # if
    | 'while' condition=sequence body=loopBody                                 # while
    | 'for' counter=(LOWER_NAME | 'forall' | '_') '=' from=sequence
      direction=('to' | 'downto') limit=sequence body=loopBody                 # for
    ;

binder   : LOWER_NAME | 'forall' | '_' | bracketed=patternGroup ;
ifArm    : 'if' condition=sequence 'then' body=branch ;
loopBody : 'do' body=sequence 'done' ;
cases    : '|'? list+=oneCase ('|' list+=oneCase)* ;
oneCase  : bound=pattern ('when' guard=sequence)? '->' body=sequence ;

// Selectors spell module paths, local opens, fields and indexing alike:
// M.N.x, M.(e), r.M.f, a.(i).
atom
    : prefixes+=(PREFIX | '!')*
      ( word=( LOWER_NAME | 'forall' | UPPER_NAME | '_'
             | INT | FLOAT | CHAR | STRING | 'true' | 'false' )
      | bracketed=group
      )
      selectors+=selector*
    ;

selector : '.' (LOWER_NAME | 'forall' | UPPER_NAME | bracketed=group) ;

// The items of a list, an array or a record are read as a sequence and taken
// apart afterwards, with `f = e` as a chain. A second loop over `;` would need
// unbounded lookahead to tell it from the first.
group
    : '(' (name=operator | body=sequence (':' annotation=typeExpr)? | ) ')'    # parens
    | 'begin' body=sequence? 'end'                                             # block
    | '[' items=sequence? ']'                                                  # list
    | '[|' items=sequence? '|]'                                                # array
    | '{' first=recordFields ('with' updates=recordFields)? '}'                # record
    ;

// An annotation, as in {f : T = e}, cuts the sequence in two.
recordFields    : items=sequence annotations+=fieldAnnotation* ;
fieldAnnotation : ':' annotation=typeExpr (separator=('=' | ';') items=sequence)? ;

// Patterns

pattern     : first=appliedPattern links+=patternLink* ;
patternLink : ('|' | ',' | '::') right=appliedPattern | 'as' alias=valueName ;

// Outside a binding, all parts but the last are constructors, as in Some Some x.
appliedPattern : 'exception'? parts+=simplePattern+ ;

simplePattern
    : LOWER_NAME | 'forall' | '_' | STRING | 'true' | 'false'
    | ('+' | '-')? (INT | FLOAT)
    | CHAR ('..' CHAR)?
    | constructor=modulePath
    | bracketed=patternGroup
    ;

patternGroup
    : '('
      ( name=operator
      | body=pattern (':' annotation=typeExpr)?
      | 'type' types+=LOWER_NAME+ // as a parameter only
      |
      )
      ')'                                                                      # parensPattern
    | '[' (items+=pattern (';' items+=pattern)* LAST_SEMI?)? ']'               # listPattern
    | '[|' (items+=pattern (';' items+=pattern)* LAST_SEMI?)? '|]'             # arrayPattern
    | '{' fields+=fieldPattern (';' (fields+=fieldPattern | '_'))*
      LAST_SEMI? '}'                                                           # recordPattern
    ;

fieldPattern : field=fieldPath (':' annotation=typeExpr)? ('=' bound=pattern)? ;

// Types

// Each quantifier scopes over the rest of the type.
typeExpr
    : quantifiers+=quantifier* operands+=appliedType
      (operators+=('->' | '*' | '×') quantifiers+=quantifier* operands+=appliedType)*
    ;

quantifier
    : ('forall' | '∀') variables+=(LOWER_NAME | TYPE_VARIABLE)+ '.'
    | variables+=TYPE_VARIABLE+ '.'
    ;

// In λx : 'a. e the dot belongs to the λ, so a quantifier needs its keyword.
binderType
    : quantifiers+=forall* operands+=appliedType
      (operators+=('->' | '*' | '×') quantifiers+=forall* operands+=appliedType)*
    ;

forall : ('forall' | '∀') variables+=(LOWER_NAME | TYPE_VARIABLE)+ '.' ;

appliedType : (TYPE_VARIABLE | '_' | bracketed=typeList | names+=typePath) names+=typePath* ;
typeList    : '(' types+=typeExpr (',' types+=typeExpr)* ')' ;

// Names

valueName  : LOWER_NAME | 'forall' | '(' name=operator ')' ;
operator   : INFIX | PREFIX | '!' | '=' | '*' | '::' | '+' | '-' | '+.' | '-.' | '$>' | '<$' ;
modulePath : names+=UPPER_NAME ('.' names+=UPPER_NAME)* ;
typePath   : (modules+=UPPER_NAME '.')* name=LOWER_NAME ;
fieldPath  : (modules+=UPPER_NAME '.')* name=(LOWER_NAME | 'forall') ;
