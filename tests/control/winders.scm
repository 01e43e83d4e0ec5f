;; Every operator runs the thunks of the winders that it crosses, and no others.
(define (note x) (display x) (display " ") x)
(define (show x) (write x) (newline))
(define-syntax-rule (wind name body ...)
  (dynamic-wind (lambda () (note (list 'in name))) (lambda () body ...) (lambda () (note (list 'out name)))))
(define tag (make-continuation-prompt-tag))
(show (wind 0 (reset (wind 1 (wind 2 (+ 1 (shift k (note 'body) (k (k 1)))))))))
(show (wind 0 (prompt (wind 1 (+ (control k (wind 2 (k 1))) (control j (j 10)))))))
(show (reset0 (wind 1 (reset0 (wind 2 (+ 1 (shift0 k (shift0 j (j (k 1))))))))))
(show (prompt0 (wind 1 (prompt0 (wind 2 (+ 1 (control0 k (control0 j (k (j 1))))))))))
(show (reset-at tag (wind 1 (reset (wind 2 (+ 1 (shift-at tag k (k (k 1)))))))))
(show (prompt (wind 1 (+ 1 (call/comp (lambda (k) (note 'inside) (k 1)))))))
(show (prompt (wind 1 (wind 2 (abort 'aborted)))))
(show (% (wind 1 (+ 1 (fcontrol 1))) (lambda (v k) (note 'handler) (k v))))
(show (wind 1 (let/ec k (wind 2 (reset (wind 3 (k 'escaped)))))))
;; A jump between two branches leaves the winder around them alone.
(show (let ((back #f))
        (wind 'both
              (wind 'left (call/cc (lambda (k) (set! back k))))
              (wind 'right (let ((k back)) (set! back #f) (if k (k #f) 'done))))))
;; An after thunk may leave by itself, or be suspended.
(show (let/ec outer (list 'lost (let/ec inner (dynamic-wind void (lambda () (inner 1)) (lambda () (outer 2)))))))
(show (let ((resume (reset-at tag (list 'a (prompt (wind 1 (dynamic-wind void
                                                                         (lambda () (abort 'b))
                                                                         (lambda () (shift-at tag k k)))))))))
        (note 'suspended)
        (resume #f)))
;; So may a before thunk, on the way back in.
(show (let* ((entered 0)
             (before (lambda () (set! entered (+ entered 1)) (when (= entered 2) (control k (list 'held (k #f))))))
             (k (prompt (list 'outside (dynamic-wind before (lambda () (list 'inside (control k k))) void)))))
        (prompt (list 'caller (k 1)))))
;; A winder that was captured and put back is still the same one. This line follows that rule, and not
;; Racket 8.7, which leaves the winder and enters it again.
(show (reset-at tag (reset (wind 1 (call/cc (lambda (jump) (jump (shift k (k 'shared)))) tag)))))
