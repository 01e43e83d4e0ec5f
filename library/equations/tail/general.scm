;;; The general equations for speed. Each operator is expanded in place, as one walk down lc that
;;; stops at once at the nearest delimiter, and allocates its continuation and nothing more there.

[(push t h body)] =
(λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) (delimit t h (compose c mc) lc)))))

(define (rewind inner c1 x)
  (λ (c) (λ (mc) (λ (lc)
    (let ((c2 (compose c mc)))
      (let next ((entry (if (eq? c2 send-propagate) (car inner) (extend (car inner) c2)))
                 (inner (cdr inner))
                 (lc lc))
        (if (null? inner)
            (((c1 x) #f) (cons entry lc))
            (next (car inner) (cdr inner) (cons entry lc)))))))))

;; What shift binds: a composable continuation that brings a delimiter of its own.
[(delimited t h c inner)] =
(λ (x) (λ (c2) (λ (mc2) (λ (lc2)
  (let ((lc (delimit t h (compose c2 mc2) lc2)))
    (if (null? inner)
        (((c x) #f) lc)
        ((((rewind inner c x) send-propagate) #f) lc)))))))

[(capture t delimits? removes? f E)] =
(λ (c1) (λ (mc1) (λ (lc1)
  (let search ((rest lc1) (inner '()))
    (cond ((null? rest) ((((%missing-delimiter t) send-propagate) #f) lc1))
          ((stops? (car rest) t)
           (let* ((c (compose c1 mc1))
                  (f (if delimits? (delimited t (if removes? go (stay t)) c inner) (composable c inner))))
             ((((if removes? (beyond t rest [E]) (within t rest [E])) send-propagate) #f) lc1)))
          (else (search (cdr rest) (cons (car rest) inner))))))))

[(control-at t f E)]  = (capture t #f #f f [E])
[(control0-at t f E)] = (capture t #f #t f [E])
[(shift-at t f E)]    = (capture t #t #f f [E])
[(shift0-at t f E)]   = (capture t #t #t f [E])

;; Run body just inside, or just outside, the delimiter with which rest begins.
[(within t rest body)] = (clear t body)
[(beyond t rest body)] = (leave t (λ () body))
