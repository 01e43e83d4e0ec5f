;;; The general equations for speed. Each operator is expanded in place, as one walk down lc that
;;; stops at once at the nearest delimiter, and allocates its continuation and nothing more there.

(extends notes/general general/crossing)

override
(define-inline (push t h body)
  (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (delimit t h (compose c mc) lc))))))

;; What shift binds: a composable continuation that brings a delimiter of its own.
(define-inline (delimited t h c inner)
  (λ (x) (λ (c2) (λ (mc2) (λ (lc2)
    (let ((lc (delimit t h (compose c2 mc2) lc2)))
      (if (null? inner)
          (((c x) #f) lc)
          ((((rewind inner c x) send-propagate) #f) lc))))))))

(define-inline (capture t delimits? removes? f E)
  (λ (c1) (λ (mc1) (λ (lc1)
    (let search ((rest lc1) (inner '()))
      (cond ((null? rest) ((((%missing-delimiter t) send-propagate) #f) lc1))
            ((stops? (car rest) t)
             (let* ((c (compose c1 mc1))
                    (f (if delimits? (delimited t (if removes? go (stay t)) c inner) (composable c inner))))
               ((((if removes? (beyond t rest [E]) (within t rest [E])) send-propagate) #f) lc1)))
            (else (search (cdr rest) (cons (car rest) inner)))))))))

override [(control-at t f E)]  = (capture t #f #f f [E])
override [(control0-at t f E)] = (capture t #f #t f [E])
override [(shift-at t f E)]    = (capture t #t #f f [E])
override [(shift0-at t f E)]   = (capture t #t #t f [E])

;; Run body just inside, or just outside, the delimiter with which rest begins.
(define-inline (within t rest body) (clear t body))
(define-inline (beyond t rest body) (leave t (λ () body)))
