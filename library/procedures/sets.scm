;;; Racket's sets, mutable and immutable: hash tables of a type of their own, whose values mean nothing.

(define %set-type (%make-record-type 'set '(tree name by-entries? count kind hash same? twin) 'set))
(define (set? x) (%record? x %set-type))

(define-syntax-rule (%check-set who set)
  (%check who set? "a set" set))

(define (%check-set-kind who kind set)
  (if (not (and (set? set) (eq? (%table-kind set) kind)))
      (%wrong-type who (if (eq? kind 'mutable) "a mutable set" "an immutable set") set)))

(define (%with-items set items) (%with-entries set %set-type (map list items)))

(define (list->set items) (%with-items (%empty-table %set-type 'set #t 'immutable %equal-hash equal?) items))
(define (list->mutable-set items) (%with-items (%empty-table %set-type 'mutable-set #f 'mutable %equal-hash equal?) items))
(define (mutable-set . items) (list->mutable-set items))

(define (set->list set) (%check-set 'set->list set) (map car (%all-entries set)))
(define (in-set set) (set->list set))
(define (set-count set) (%check-set 'set-count set) (%table-count set))
(define (set-empty? set) (%check-set 'set-empty? set) (= (%table-count set) 0))
(define (set-member? set x) (%check-set 'set-member? set) (and (%find-entry set x) #t))

(define (set-add set x) (%check-set-kind 'set-add 'immutable set) (%table-with set %set-type x '()))
(define (set-remove set x) (%check-set-kind 'set-remove 'immutable set) (%table-without set %set-type x))
(define (set-add! set x) (%check-set-kind 'set-add! 'mutable set) (%store! set x '()))
(define (set-remove! set x) (%check-set-kind 'set-remove! 'mutable set) (%delete! set x))

;;; Each of these walks the smaller of two sets.

(define (set-union set . others)
  (%check-set-kind 'set-union 'immutable set)
  (fold (lambda (other set)
          (if (and (< (set-count set) (set-count other)) (eq? (%table-name other) (%table-name set)))
              (%with-items other (set->list set))
              (%with-items set (set->list other))))
        set
        others))

(define (%set-keeping keep? set items)
  (%with-items (%empty-like set %set-type 'immutable) (filter keep? (set->list items))))

(define (set-intersect set . others)
  (%check-set-kind 'set-intersect 'immutable set)
  (fold (lambda (other set)
          (if (< (set-count set) (set-count other))
              (%set-keeping (cut set-member? other <>) set set)
              (%set-keeping (cut set-member? set <>) set other)))
        set
        others))

(define (set-subtract set . others)
  (%check-set-kind 'set-subtract 'immutable set)
  (fold (lambda (other set)
          (if (< (set-count set) (set-count other))
              (%set-keeping (lambda (x) (not (set-member? other x))) set set)
              (fold-left set-remove set (set->list other))))
        set
        others))

(define (subset? small large)
  (and (<= (set-count small) (set-count large)) (every (cut set-member? large <>) (set->list small))))

(define (set=? one other) (and (= (set-count one) (set-count other)) (subset? one other)))

(define-syntax-rule (for/set clauses body1 body ...) (list->set (for/list clauses body1 body ...)))
(define-syntax-rule (for*/set clauses body1 body ...) (list->set (for*/list clauses body1 body ...)))
