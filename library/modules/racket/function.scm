;;; racket/function.

(export arity-includes? arity=? conjoin const curry curryr disjoin identity negate normalize-arity normalized-arity? thunk thunk*)
