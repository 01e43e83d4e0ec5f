;;; All families together, with tags and handlers: one step beyond control0, in which each entry of
;;; lc has a tag and a handler beside the context outside it.

(extends trail)

(define (delimiter t h c) (cons (cons t h) c))
(define (tag entry) (car (car entry)))
(define (handler entry) (cdr (car entry)))
(define (outside entry) (cdr entry))

(define (stops? entry t) (eq? (tag entry) t))

;; The part of lc before its first delimiter tagged t, and the rest.
(define (above t lc)
  (if (stops? (car lc) t) '() (cons (car lc) (above t (cdr lc)))))

(define (from t lc)
  (cond ((null? lc) lc)
        ((stops? (car lc) t) lc)
        (else (from t (cdr lc)))))

;; inner appended to lc, with c composed onto the outside of the last of inner.
(define (graft inner c lc)
  (if (null? (cdr inner))
      (cons (extend (car inner) c) lc)
      (cons (car inner) (graft (cdr inner) c lc))))

(define (extend entry mc) (cons (car entry) (compose (outside entry) mc)))

(define (send-propagate v)
  (λ (mc) (λ (lc) (cond (mc (((mc v) #f) lc))
                        ((null? lc) v)
                        (else ((((outside (car lc)) v) #f) (cdr lc)))))))

(define (top-level) (cons (delimiter top (stay top) send-propagate) '()))

(define-inline default 'default-prompt)
(define-inline top default)

[empty]      = send-propagate
[(result E)] = ((([E] send-propagate) #f) (top-level))

;; Run body inside a new delimiter.
(define (push t h body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (cons (delimiter t h (compose c mc)) lc))))))

;; Capture up to a delimiter, without leaving.
(define (take t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (if (null? (from t lc1))
        ((((%missing-delimiter t) c1) mc1) lc1)
        (let* ((c (compose c1 mc1))
               (inner (above t lc1))
               (f (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
                    (if (null? inner)
                        (((c x) (compose c2 mc2)) lc2)
                        (((c x) #f) (graft inner (compose c2 mc2) lc2)))))))))
          ((((receiver f) c1) mc1) lc1)))))))

;; Leave everything inside a delimiter, and run body there.
(define (clear t body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (from t lc))))))

;; Leave the delimiter too, and call its handler.
(define (leave t x)
  (λ (c) (λ (mc) (λ (lc)
    (let ((rest (from t lc)))
      (if (null? rest)
          ((((%missing-delimiter t) c) mc) lc)
          (((((handler (car rest)) x) (outside (car rest))) #f) (cdr rest))))))))

;; The handlers of reset and of reset0.
(define (stay t) (λ (thunk) (push t (stay t) (thunk))))
(define (go thunk) (thunk))

[(reset-at t E)]      = (push t (stay t) [E])
[(reset0-at t E)]     = (push t go [E])
[(control-at t f E)]  = (take t (λ (f) (clear t [E])))
[(control0-at t f E)] = (take t (λ (f) (leave t (λ () [E]))))
[(shift-at t f E)]    = (take t (λ (k) (let ((f (λ (x) (push t (stay t) (k x))))) (clear t [E]))))
[(shift0-at t f E)]   = (take t (λ (k) (let ((f (λ (x) (push t go (k x))))) (leave t (λ () [E])))))

;; Capture up to a delimiter. A call replaces all that the caller has inside its own.
(define (take-whole t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (if (null? (from t lc1))
        ((((%missing-delimiter t) c1) mc1) lc1)
        (let* ((inner (above t lc1))
               (k (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
                    (let ((rest (from t lc2)))
                      (if (null? rest)
                          ((((%missing-delimiter t) c2) mc2) lc2)
                          (((c1 x) mc1) (append inner rest))))))))))
          ((((receiver k) c1) mc1) lc1)))))))

override
[call/cc] = (λ (c) (c (λ (f) (take-whole default f))))

[call/cc-at] = (λ (c) (c (λ (f t) (take-whole t f))))

;; The procedures over which library/control/ defines every other operator.
[%push]    = (λ (c) (c (λ (t h thunk) (push t h (thunk)))))
[%take]    = (λ (c) (c (λ (t f) (take t f))))
[%leave]   = (λ (c) (c (λ (t x) (leave t x))))
[%mark]    = (λ (c) (c (λ (key datum thunk) (push key datum (thunk)))))
[%entries] = (λ (c) (c (λ (rest) (λ (c1) (λ (mc) (λ (lc) (((c1 (if rest rest lc)) mc) lc)))))))
[%nearest] = (λ (c) (c (λ (key) (λ (c1) (λ (mc) (λ (lc) (((c1 (nearest key '() lc)) mc) lc)))))))

;; The (key . datum) of the innermost entry with this key. One whose datum is () hides the next.
(define (nearest key hiding lc)
  (cond ((null? lc) #f)
        ((not (eq? (tag (car lc)) key)) (nearest key hiding (cdr lc)))
        ((null? (cdr (car (car lc)))) (nearest key (cons key hiding) (cdr lc)))
        ((null? hiding) (car (car lc)))
        (else (nearest key (cdr hiding) (cdr lc)))))
