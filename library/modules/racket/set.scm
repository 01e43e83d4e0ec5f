;;; racket/set.

(import (racket base))

(export chaperone-hash-set define-custom-set-types for*/mutable-set for*/mutable-setalw for*/mutable-seteq for*/mutable-seteqv
        for*/set for*/setalw for*/seteq for*/seteqv for*/weak-set for*/weak-setalw for*/weak-seteq for*/weak-seteqv
        for/mutable-set for/mutable-setalw for/mutable-seteq for/mutable-seteqv for/set for/setalw for/seteq for/seteqv
        for/weak-set for/weak-setalw for/weak-seteq for/weak-seteqv gen:set generic-set? impersonate-hash-set in-immutable-set
        in-mutable-set in-set in-weak-set list->mutable-set list->mutable-setalw list->mutable-seteq list->mutable-seteqv
        list->set list->setalw list->seteq list->seteqv list->weak-set list->weak-setalw list->weak-seteq list->weak-seteqv
        make-custom-set make-custom-set-types make-mutable-custom-set make-weak-custom-set mutable-set mutable-setalw
        mutable-seteq mutable-seteqv proper-subset? set set->list set->stream set-add set-add! set-clear set-clear! set-copy
        set-copy-clear set-count set-empty? set-eq? set-equal-always? set-equal? set-eqv? set-first set-for-each set-implements/c
        set-implements? set-intersect set-intersect! set-map set-member? set-mutable? set-remove set-remove! set-rest set-subtract
        set-subtract! set-symmetric-difference set-symmetric-difference! set-union set-union! set-weak? set/c set=? set? setalw
        seteq seteqv subset? weak-set weak-setalw weak-seteq weak-seteqv)

(define (%set-from name kind items) (%with-items (%racket-table %set-type name kind) items))

(define (list->set items) (%set-from 'set 'immutable items))
(define (list->seteq items) (%set-from 'seteq 'immutable items))
(define (list->seteqv items) (%set-from 'seteqv 'immutable items))
(define (list->mutable-set items) (%set-from 'mutable-set 'mutable items))
(define (list->mutable-seteq items) (%set-from 'mutable-seteq 'mutable items))
(define (list->mutable-seteqv items) (%set-from 'mutable-seteqv 'mutable items))
(define (set . items) (list->set items))
(define (seteq . items) (list->seteq items))
(define (seteqv . items) (list->seteqv items))
(define (mutable-set . items) (list->mutable-set items))
(define (mutable-seteq . items) (list->mutable-seteq items))
(define (mutable-seteqv . items) (list->mutable-seteqv items))

(define-syntax-rule (for/set clauses body1 body ...) (list->set (for/list clauses body1 body ...)))
(define-syntax-rule (for*/set clauses body1 body ...) (list->set (for*/list clauses body1 body ...)))
(define-syntax-rule (for/seteq clauses body1 body ...) (list->seteq (for/list clauses body1 body ...)))
(define-syntax-rule (for*/seteq clauses body1 body ...) (list->seteq (for*/list clauses body1 body ...)))
(define-syntax-rule (for/seteqv clauses body1 body ...) (list->seteqv (for/list clauses body1 body ...)))
(define-syntax-rule (for*/seteqv clauses body1 body ...) (list->seteqv (for*/list clauses body1 body ...)))
(define-syntax-rule (for/mutable-set clauses body1 body ...) (list->mutable-set (for/list clauses body1 body ...)))
(define-syntax-rule (for*/mutable-set clauses body1 body ...) (list->mutable-set (for*/list clauses body1 body ...)))

(define (generic-set? x) (or (%shared-set? x) (list? x)))
(define (set? x) (and (%shared-set? x) (eq? (%table-kind x) 'immutable)))
(define (set-mutable? x) (and (%shared-set? x) (eq? (%table-kind x) 'mutable)))

;;; A list is a set too.

(define (set->list set) (if (list? set) set (%shared-set->list set)))
(define in-set set->list)
(define in-immutable-set set->list)
(define in-mutable-set set->list)
(define set->stream set->list)
(define (set-count set) (if (list? set) (length set) (%shared-set-count set)))
(define (set-empty? set) (if (pair? set) #f (= (set-count set) 0)))
(define (set-member? set x) (if (list? set) (and (member x set) #t) (%shared-set-member? set x)))
(define (set-add set x) (cond ((not (list? set)) (%shared-set-add set x)) ((member x set) set) (else (cons x set))))
(define (set-remove set x) (if (list? set) (remove* (list x) set) (%shared-set-remove set x)))
(define (set-map set f) (map f (set->list set)))
(define (set-for-each set f) (for-each f (set->list set)))
(define (set-rest set) (if (pair? set) (cdr set) (set-remove set (set-first set))))

(define (set-first set)
  (if (set-empty? set) (%wrong-type 'set-first "a set that is not empty" set))
  (if (pair? set)
      (car set)
      (let first ((tree (%table-tree set)))
        (if (vector? tree) (first (find (lambda (branch) (not (null? branch))) (vector->list tree))) (caar tree)))))

(define (set-union set . others)
  (if (list? set) (fold-left set-add set (concatenate others)) (apply %shared-set-union set others)))

(define (set-intersect set . others)
  (if (list? set)
      (reverse (filter (lambda (x) (every (cut member x <>) others)) set))
      (apply %shared-set-intersect set others)))

(define (set-subtract set . others)
  (if (list? set) (reverse (remove* (concatenate others) set)) (apply %shared-set-subtract set others)))

(define (set-symmetric-difference set . others)
  (fold (lambda (x set) (if (set-member? set x) (set-remove set x) (set-add set x))) set (append-map set->list others)))

(define (subset? small large) (if (list? small) (every (cut set-member? large <>) small) (%shared-subset? small large)))
(define (set=? one other) (and (subset? one other) (subset? other one)))
(define (proper-subset? small large) (and (subset? small large) (not (subset? large small))))

(define (set-copy-clear set) (if (list? set) '() (%empty-like set %set-type (%table-kind set))))
(define set-clear set-copy-clear)
(define (set-copy set) (if (set-mutable? set) (%with-items (set-copy-clear set) (set->list set)) set))
(define (set-clear! set) (%check-set-kind 'set-clear! 'mutable set) (%clear! set))
(define (set-union! set . others) (for-each (cut set-add! set <>) (append-map set->list others)))
(define (set-subtract! set . others) (for-each (cut set-remove! set <>) (append-map set->list others)))

(define (set-intersect! set . others)
  (set-for-each set (lambda (x) (unless (every (cut set-member? <> x) others) (set-remove! set x)))))
