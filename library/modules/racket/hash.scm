;;; racket/hash.

(export hash-intersect hash-union hash-union!)
