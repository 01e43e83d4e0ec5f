;;; dynamic-wind. A winder is an entry of lc whose thunks run whenever an operator crosses it. They run
;;; outside the entry, and may themselves capture, be resumed elsewhere, or never return.

(extends general/crossing)
(covers winders)

;; No other entry has a pair for a handler. A tag would not tell, since a program can choose any.
(define (winder? entry) (pair? (thunks entry)))
(define (thunks entry) (cdr (car entry)))
(define (before entry) (car (thunks entry)))
(define (after entry) (cdr (thunks entry)))

;; Put back the entries of inner, outermost first, and return x to c1 inside them.
(define (rewind inner c1 x)
  (λ (c) (λ (mc) (λ (lc)
    (cond ((null? inner) (((c1 x) (compose c mc)) lc))
          ((winder? (car inner))
           (((((before (car inner))) (λ (v) ((reenter inner c1 x) send-propagate))) (compose c mc)) lc))
          (else ((((reenter inner c1 x) c) mc) lc)))))))

(define (reenter inner c1 x)
  (λ (c) (λ (mc) (λ (lc)
    ((((rewind (cdr inner) c1 x) send-propagate) #f) (cons (extend (car inner) (compose c mc)) lc))))))

;; Leave the innermost entry, and run body. If an after thunk comes back in another context, run
;; the thunk `again` there instead.
(define (unwind body again)
  (λ (c) (λ (mc) (λ (lc)
    (let ((rest (cdr lc)))
      (if (winder? (car lc))
          (((((after (car lc)))
             (λ (v) (λ (mc2) (λ (lc2) ((((if (eq? lc2 rest) body (again)) send-propagate) #f) lc2)))))
            #f)
           rest)
          (((body send-propagate) #f) rest)))))))

override
(define (clear t body)
  (λ (c) (λ (mc) (λ (lc)
    (if (stops? (car lc) t)
        (((body send-propagate) #f) lc)
        ((((unwind (clear t body) (λ () (seek t body))) c) mc) lc))))))

;; The same, where there may be no such delimiter.
(define (seek t body)
  (λ (c) (λ (mc) (λ (lc) ((((if (null? (from t lc)) (%missing-delimiter t) (clear t body)) c) mc) lc)))))

override
(define (leave t x)
  (seek t (λ (c) (λ (mc) (λ (lc) (((((handler (car lc)) x) (outside (car lc))) #f) (cdr lc)))))))

;;; A jump by call/cc crosses only the winders that its two sides do not share. A winder's identity
;;; is the pair of its thunks, which copies of its entry have in common.

override
(define (take-whole t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (if (null? (from t lc1))
        ((((%missing-delimiter t) c1) mc1) lc1)
        (let ((c (compose c1 mc1))
              (there (crossed t lc1 '())))
          ((((receiver (λ (x) (jump t there c x))) c1) mc1) lc1)))))))

(define (jump t there c1 x)
  (λ (c) (λ (mc) (λ (lc)
    (if (null? (from t lc))
        ((((%missing-delimiter t) c) mc) lc)
        (let ((here (crossed t lc '())))
          ((((depart (unshared here there here)
                     (arrive t there (unshared there here there) c1 x)
                     (λ () (jump t there c1 x)))
             c)
            mc)
           lc)))))))

;; What follows, in these, the last of the winders with which both lists begin.
(define (unshared these those rest)
  (cond ((null? these) rest)
        ((null? those) rest)
        ((not (winder? (car these))) (unshared (cdr these) those rest))
        ((not (winder? (car those))) (unshared these (cdr those) rest))
        ((eq? (thunks (car these)) (thunks (car those))) (unshared (cdr these) (cdr those) (cdr these)))
        (else rest)))

;; Leave as many entries as there are in `leaving`.
(define (depart leaving body again)
  (if (null? leaving) body (unwind (depart (cdr leaving) body again) again)))

(define (arrive t there entering c1 x)
  (λ (c) (λ (mc) (λ (lc)
    ((((rewind entering c1 x) send-propagate) #f) (restore there entering (from t lc)))))))

(define (restore there entering lc)
  (if (eq? there entering) lc (restore (cdr there) entering (cons (car there) lc))))
