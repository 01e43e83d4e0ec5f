;;; racket/set.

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

(define (set . items) (list->set items))
