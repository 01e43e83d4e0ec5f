;;; (rnrs), of R6RS.

(export-all (rnrs base) (rnrs control) (rnrs lists) (rnrs sorting) (rnrs unicode) (rnrs bytevectors) (rnrs exceptions)
            (rnrs conditions) (rnrs hashtables) (rnrs enums) (rnrs files) (rnrs programs) (rnrs syntax-case) (rnrs io ports)
            (rnrs io simple) (rnrs records syntactic) (rnrs records procedural) (rnrs records inspection)
            (rnrs arithmetic fixnums) (rnrs arithmetic flonums) (rnrs arithmetic bitwise))
