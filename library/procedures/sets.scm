;;; Racket's sets, mutable and immutable: the keys of a hash table.

(define %set-type (%make-record-type 'set '(table)))
(define (%set table) (%record %set-type table))
(define (set? x) (%record? x %set-type))

(define (%set-table who set)
  (%check who set? "a set" set)
  (%record-ref set 0))

(define (list->set items) (%set (make-immutable-hash (map list items))))
(define (list->mutable-set items) (%set (make-hash (map list items))))
(define (%set-of . items) (list->set items))
(define (mutable-set . items) (list->mutable-set items))

(define (set->list set) (hash-keys (%set-table 'set->list set)))
(define in-set set->list)
(define (set-count set) (hash-count (%set-table 'set-count set)))
(define (set-empty? set) (hash-empty? (%set-table 'set-empty? set)))
(define (set-member? set x) (hash-has-key? (%set-table 'set-member? set) x))

(define (set-add set x) (%set (hash-set (%set-table 'set-add set) x '())))
(define (set-remove set x) (%set (hash-remove (%set-table 'set-remove set) x)))
(define (set-add! set x) (hash-set! (%set-table 'set-add! set) x '()))
(define (set-remove! set x) (hash-remove! (%set-table 'set-remove! set) x))

(define (set-union set . others) (fold-left set-add set (append-map set->list others)))
(define (set-subtract set . others) (fold-left set-remove set (append-map set->list others)))
(define (set-intersect set . others) (apply set-subtract set (map (cut set-subtract set <>) others)))
(define (subset? small large) (every (cut set-member? large <>) (set->list small)))
(define (set=? one other) (and (subset? one other) (subset? other one)))

(define-syntax-rule (for/set clauses body1 body ...) (list->set (for/list clauses body1 body ...)))
(define-syntax-rule (for*/set clauses body1 body ...) (list->set (for*/list clauses body1 body ...)))
