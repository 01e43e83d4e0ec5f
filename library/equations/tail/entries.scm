;;; The entries of lc, for speed. A long run of them can be tied into a bundle, which an operator
;;; crosses in one step and a look-up searches once. A bundle is an entry too, so code that only
;;; returns through it does not know.

(extends notes/general general/winders)

;; Whether it has the form ((tag . handler) . outside).
(define-inline (written-out? entry) #t)
(define (head entry) (car entry))
(define (datum entry) (cdr (head entry)))

override
(define (thunks entry) (datum entry))

override
(define (stays? entry) (not (datum entry)))

override
(define (handler entry)
  (if (stays? entry)
      (λ (thunk) (λ (c) (λ (mc) (λ (lc) ((((thunk) send-propagate) #f) (cons entry lc))))))
      (datum entry)))

;; lc under the trail, which becomes an entry that nothing stops at.
(define (under mc lc)
  (if (and mc (not (eq? mc send-propagate))) (cons (cons (cons send-propagate '()) mc) lc) lc))

;;; Bundles, which have the empty context for a handler. If one is tied for a tag t, there is no winder
;;; in it, and no delimiter for t.

(define-inline longest-walk 8)

(define (bundle first rest t)
  (cons (cons (vector first rest t '()) send-propagate)
        (λ (v) (λ (mc) (λ (lc) (((send-propagate v) mc) (cons first (cons rest lc))))))))

(define (bundle? entry) (and (written-out? entry) (eq? (cdr (car entry)) send-propagate)))
(define (part entry index) (vector-ref (car (car entry)) index))
(define (untied lc) (cons (part (car lc) 0) (cons (part (car lc) 1) (cdr lc))))

;; Whether an operator for t has to look inside it.
(define (hides? entry t) (and (bundle? entry) (not (eq? (part entry 2) t))))

;; Whether an operator for t crosses it with nothing to do.
(define (passes? entry t) (and (not (stops? entry t)) (not (winder? entry)) (not (hides? entry t))))

;; lc, with each run of such entries above the delimiter as one.
(define (tied t lc)
  (cond ((null? lc) lc)
        ((stops? (car lc) t) lc)
        ((hides? (car lc) t) (tied t (untied lc)))
        (else (let ((rest (tied t (cdr lc))))
                (if (and (pair? rest) (passes? (car lc) t) (passes? (car rest) t))
                    (cons (bundle (car lc) (car rest) t) (cdr rest))
                    (cons (car lc) rest))))))

(define (listed lc)
  (cond ((null? lc) lc)
        ((bundle? (car lc)) (listed (untied lc)))
        ((written-out? (car lc)) lc)
        (else (cons (cons (head (car lc)) (car lc)) (cdr lc)))))

override
[%entries] = (λ (c) (c (λ (rest) (λ (c1) (λ (mc) (λ (lc) (((c1 (listed (if rest rest lc))) mc) lc)))))))

;;; Looking a mark up. A walk that gets long ties all of lc into one bundle, and goes on with that.

override
[%nearest] = (λ (c) (c (λ (key) (look-up key))))

(define (look-up key)
  (λ (c) (λ (mc) (λ (lc)
    (let search ((rest lc) (hidden 0) (walked 0) (lc lc))
      (cond ((null? rest) (((c #f) mc) lc))
            ((< longest-walk walked) (let ((lc (cons (as-one lc) '()))) (search lc 0 0 lc)))
            ((eq? (tag (car rest)) key)
             (cond ((null? (datum (car rest))) (search (cdr rest) (+ hidden 1) (+ walked 1) lc))
                   ((eq? hidden 0) (((c (head (car rest))) mc) lc))
                   (else (search (cdr rest) (- hidden 1) (+ walked 1) lc))))
            ((bundle? (car rest))
             (let ((found (joined hidden (marks key (car rest)))))
               (if (pair? found) (((c (car found)) mc) lc) (search (cdr rest) found (+ walked 1) lc))))
            (else (search (cdr rest) hidden (+ walked 1) lc))))))))

(define (as-one lc)
  (if (null? (cdr lc)) (car lc) (bundle (car lc) (as-one (cdr lc)) send-propagate)))

;; The marks with this key that an entry shows, innermost first. The list ends in the number of marks
;; outside it that it hides. A bundle remembers the lists for its last few keys.
(define (marks key entry)
  (cond ((eq? (tag entry) key) (if (null? (datum entry)) 1 (cons (head entry) 0)))
        ((not (bundle? entry)) 0)
        (else (let* ((memory (part entry 3))
                     (known (assq key memory)))
                (if known
                    (cdr known)
                    (let* ((found (joined (marks key (part entry 0)) (marks key (part entry 1))))
                           (kept (if (< (length memory) 32) memory '()))
                           (done (vector-set! (car (car entry)) 3 (cons (cons key found) kept))))
                      found))))))

(define (joined inner outer)
  (cond ((eq? inner 0) outer)
        ((pair? inner) (cons (car inner) (joined (cdr inner) outer)))
        ((pair? outer) (joined (- inner 1) (cdr outer)))
        (else (+ inner outer))))
