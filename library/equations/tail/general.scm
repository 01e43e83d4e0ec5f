;;; The general equations for speed. Each operator is written out in place for the case that its
;;; delimiter is the nearest entry, where it does what the paper's does. A helper brings any other
;;; case to that one: it moves each entry in between from lc into the captured continuation.
;;;
;;; `bare?` says that the delimiter is written as its outside alone, as tail/bare allows.

(extends tail/entries)

(define-inline (entry-for bare? t h c) (if bare? c (delimiter t h c)))

(define-inline (is? bare? entry t h)
  (if bare?
      (not (pair? entry))
      (and (written-out? entry) (eq? (car (car entry)) t) (eq? (cdr (car entry)) h))))

;;; Delimiters.

override
(define-inline (push t h body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (cons (delimiter t h (compose c mc)) lc))))))

(define-inline (with-reset bare? t c lc)
  (if (and (eq? c send-propagate) (is? bare? (car lc) t #f)) lc (cons (entry-for bare? t #f c) lc)))

(define-inline (push-reset bare? t body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (with-reset bare? t (compose c mc) lc))))))

override [(reset-at t E)] = (push-reset #f t [E])

;;; Captures. Each names its body `found`, which receives the captured continuation.

override
(define-inline (composable frame)
  (λ (x) (λ (c2) (λ (mc2) (λ (lc2) (((frame x) (compose c2 mc2)) lc2))))))

(define-inline (capture bare? t delimits? f E)
  (λ (c1) (λ (mc1) (λ (lc1)
    (let ((c (compose c1 mc1))
          (found (λ (v)
                   (let ((f (if delimits?
                                (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
                                  (((v x) #f) (with-reset bare? t (compose c2 mc2) lc2))))))
                                (composable v))))
                     ([E] send-propagate)))))
      (if (is? bare? (car lc1) t #f)
          (((found c) #f) lc1)
          ((((reach t c) found) #f) lc1)))))))

(define-inline (capture0 bare? t delimits? f E)
  (λ (c1) (λ (mc1) (λ (lc1)
    (let ((c (compose c1 mc1))
          (found (λ (v) (λ (mc) (λ (lc)
                   (let* ((entry (car lc))
                          (kind (if bare? #f (car entry)))
                          (f (if delimits?
                                 (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
                                   (let ((c3 (compose c2 mc2)))
                                     (((v x) #f) (cons (if bare? c3 (cons kind c3)) lc2)))))))
                                 (composable v))))
                     ((([E] (if bare? entry (cdr entry))) #f) (cdr lc))))))))
      (if (is? bare? (car lc1) t go)
          (((found c) #f) lc1)
          ((((reach0 bare? t c) found) #f) lc1)))))))

override [(control-at t f E)]  = (capture #f t #f f [E])
override [(control0-at t f E)] = (capture0 #f t #f f [E])
override [(shift-at t f E)]    = (capture #f t #t f [E])
override [(shift0-at t f E)]   = (capture0 #f t #t f [E])

override
(define-inline (take t receiver)
  (λ (c1) (λ (mc1) (λ (lc1)
    (let ((c (compose c1 mc1))
          (found (λ (v) ((receiver (composable v)) c1))))
      (if (eq? (tag (car lc1)) t)
          (((found c) mc1) lc1)
          ((((copy-to t c) found) mc1) lc1)))))))

override
(define-inline (leave t x)
  (λ (c) (λ (mc) (λ (lc)
    (if (is? #f (car lc) t go)
        ((((x) (cdr (car lc))) #f) (cdr lc))
        ((((abort t x) send-propagate) #f) lc))))))

;;; Where the delimiter is not the nearest entry.

;; A continuation that puts the entry back, and goes on to `frame` inside it.
(define (reinstating entry frame)
  (λ (v) (λ (mc) (λ (lc) (((frame v) #f) (cons entry (under mc lc)))))))

(define (rewinding entry frame)
  (λ (v) (((before entry)) (λ (v1) ((reinstating entry frame) v)))))

;; Finds the delimiter for t. If it `keeps?` the entries above that, it gives them, around `frame`, as
;; one continuation. If it `leaves?` them, it gives that with the delimiter as the nearest entry.
(define-inline (cross t frame keeps? leaves?)
  (λ (c) (λ (mc) (λ (lc)
    (let search ((rest lc) (frame frame) (walked 0) (winds? #f))
      (cond ((null? rest) ((((%missing-delimiter t) c) mc) lc))
            ((stops? (car rest) t)
             (cond ((not leaves?) (((c frame) mc) lc))
                   ((if has-winders? winds? #f) ((((unwind-to t frame) c) #f) lc))
                   (else (((c frame) #f) rest))))
            ((winder? (car rest)) (search (cdr rest) (if keeps? (rewinding (car rest) frame) frame) 0 #t))
            ((hides? (car rest) t) (search (untied rest) frame walked winds?))
            ((not keeps?) (search (cdr rest) frame 0 winds?))
            ((eq? walked longest-walk) (search (tied t rest) frame 0 winds?))
            (else (search (cdr rest) (reinstating (car rest) frame) (+ walked 1) winds?))))))))

(define-inline has-winders? #t)

;; Runs the after thunks above a delimiter that is there. If one comes back in another context, the
;; delimiter has to be found again.
(define (unwind-to t value)
  (λ (c) (λ (mc) (λ (lc)
    (let next ((rest lc))
      (cond ((stops? (car rest) t) (((c value) #f) rest))
            ((winder? (car rest))
             (let* ((outer (cdr rest))
                    (c1 (λ (v) (λ (mc1) (λ (lc1)
                          (if (eq? lc1 outer) (next lc1) ((((cross t value #f #t) c) #f) lc1)))))))
               (((((after (car rest))) c1) #f) outer)))
            ((hides? (car rest) t) (next (untied rest)))
            (else (next (cdr rest)))))))))

(define (copy-to t frame) (cross t frame #t #f))

;; A reset or reset0 that turns out to be directly on a reset is left out.
(define (reach t frame)
  (λ (c) ((cross t frame #t #t)
          (λ (v) (λ (mc) (λ (lc)
            (if (and (pair? (cdr lc)) (superfluous? t (datum (car lc)) (outside (car lc)) (cdr lc)) (eq? (tag (car lc)) t))
                (((c v) #f) (cdr lc))
                (((c v) #f) lc))))))))

;; Puts a reset0 where the body of a 0-operator is to run, for the operator to remove.
(define (reach0 bare? t frame)
  (λ (c) ((cross t frame #t #t)
          (λ (v) (λ (mc) (λ (lc)
            (if (is? bare? (car lc) t go)
                (((c v) #f) lc)
                (let ((thunk (λ () (λ (c1) (λ (mc1) (λ (lc1)
                               (((c v) #f) (cons (entry-for bare? t go (compose c1 mc1)) lc1))))))))
                  (((((handler (car lc)) thunk) (outside (car lc))) #f) (cdr lc))))))))))

(define (abort t x)
  (λ (c) ((cross t x #f #t)
          (λ (v) (λ (mc) (λ (lc) (((((handler (car lc)) v) (outside (car lc))) #f) (cdr lc))))))))
