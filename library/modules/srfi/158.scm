;;; SRFI 158: generators and accumulators.

(export bytevector->generator bytevector-accumulator bytevector-accumulator! circular-generator count-accumulator gappend gcombine
        gcons* gdelete gdelete-neighbor-dups gdrop gdrop-while generator generator->list generator->reverse-list generator->string
        generator->vector generator->vector! generator-any generator-count generator-every generator-find generator-fold
        generator-for-each generator-map->list generator-unfold gfilter gflatten ggroup gindex gmap gmerge gremove gselect
        gstate-filter gtake gtake-while list->generator list-accumulator make-accumulator make-coroutine-generator
        make-for-each-generator make-iota-generator make-range-generator make-unfold-generator product-accumulator
        reverse-list-accumulator reverse-vector->generator reverse-vector-accumulator string->generator string-accumulator
        sum-accumulator vector->generator vector-accumulator vector-accumulator!)

;;; A generator is a thunk that gives items, and then end-of-file objects.

(define (generator . items) (list->generator items))
(define (circular-generator . items) (list->generator (apply circular-list items)))
(define (list->generator items) (lambda () (if (null? items) (eof-object) (pop! items))))

(define (make-unfold-generator stop? item next seed)
  (let ((done? #f))
    (lambda ()
      (if (or done? (stop? seed)) (begin (set! done? #t) (eof-object)) (begin0 (item seed) (set! seed (next seed)))))))

(define (%indexing item start end step)
  (make-unfold-generator (lambda (index) (if (< step 0) (< index end) (>= index end))) item (lambda (index) (+ index step)) start))

(define (make-iota-generator count [start 0] [step 1]) (gtake (make-range-generator start #f step) count))

(define (make-range-generator start [end #f] [step 1])
  (make-unfold-generator (lambda (x) (and end (>= x end))) values (lambda (x) (+ x step)) (if (exact? step) start (inexact start))))

(define (vector->generator items [start 0] [end (vector-length items)]) (%indexing (cut vector-ref items <>) start end 1))
(define (string->generator text [start 0] [end (string-length text)]) (%indexing (cut string-ref text <>) start end 1))
(define (reverse-vector->generator items [end (vector-length items)] [start 0]) (%indexing (cut vector-ref items <>) (- end 1) start -1))

(define (bytevector->generator bytes [start 0] [end (bytevector-length bytes)])
  (%indexing (cut bytevector-u8-ref bytes <>) start end 1))

;; With a tag of its own, it passes through any reset.
(define (make-coroutine-generator producer)
  (define tag (make-continuation-prompt-tag 'generator))
  (define (yield item) (shift0-at tag k (set! resume (lambda () (k (void)))) item))
  (define (resume) (reset0-at tag (producer yield) (set! resume eof-object) (eof-object)))
  (lambda () (resume)))

(define (make-for-each-generator for-each items) (make-coroutine-generator (lambda (yield) (for-each yield items))))

;;; From one generator to another.

(define (gappend . sources)
  (lambda ()
    (let next ()
      (if (null? sources)
          (eof-object)
          (let ((item ((car sources))))
            (if (eof-object? item) (begin (pop! sources) (next)) item))))))

(define (gcons* . items) (gappend (list->generator (drop-right items 1)) (last items)))

;; `f` is given an item of each source, until one of them ends.
(define (%with-next sources f ended)
  (let ((items (map (lambda (source) (source)) sources)))
    (if (any eof-object? items) (ended) (apply f items))))

(define (gmap f . sources) (lambda () (%with-next sources f eof-object)))

(define (gcombine f seed . sources)
  (apply gmap (lambda items (receive (item next) (apply f (append items (list seed))) (set! seed next) item)) sources))

(define (gfilter keep? source)
  (lambda () (let next () (let ((item (source))) (if (or (eof-object? item) (keep? item)) item (next))))))

(define (gremove drop? source) (gfilter (negate drop?) source))
(define (gdelete x source [same? equal?]) (gremove (cut same? x <>) source))
(define (gstate-filter f seed source) (gfilter (lambda (item) (receive (keep? next) (f item seed) (set! seed next) keep?)) source))
(define (gdrop source count) (gstate-filter (lambda (item seen) (values (>= seen count) (+ seen 1))) 0 source))
(define (gdrop-while drop? source) (gstate-filter (lambda (item on?) (let ((on? (or on? (not (drop? item))))) (values on? on?))) #f source))

(define (gdelete-neighbor-dups source [same? equal?])
  (gstate-filter (lambda (item last) (if (and last (same? (car last) item)) (values #f last) (values #t (list item)))) #f source))

(define (gtake source count [padding (eof-object)])
  (%indexing (lambda (index) (let ((item (source))) (if (eof-object? item) padding item))) 0 count 1))

(define (gtake-while keep? source)
  (lambda ()
    (let ((item (source)))
      (if (or (eof-object? item) (keep? item)) item (begin (set! source eof-object) (eof-object))))))

(define (gflatten source)
  (let ((items '()))
    (lambda ()
      (let next ()
        (cond ((eof-object? items) items) ((pair? items) (pop! items)) (else (set! items (source)) (next)))))))

(define (ggroup source count . padding)
  (lambda ()
    (let ((group (generator->list source count)))
      (cond ((null? group) (eof-object))
            ((null? padding) group)
            (else (append group (make-list (- count (length group)) (car padding))))))))

(define (gmerge less? source . others)
  (define (merged left right)
    (let ((heads #f))
      (lambda ()
        (if (not heads) (set! heads (let ((first (left))) (cons first (right)))))
        (if (and (not (eof-object? (cdr heads))) (or (eof-object? (car heads)) (less? (cdr heads) (car heads))))
            (begin0 (cdr heads) (set-cdr! heads (right)))
            (begin0 (car heads) (if (not (eof-object? (car heads))) (set-car! heads (left))))))))
  (fold-left merged source others))

(define (gindex source indices)
  (let ((passed 0))
    (gmap (lambda (index) (begin0 ((gdrop source (- index passed))) (set! passed (+ index 1)))) indices)))

(define (gselect source truths) (gmap car (gfilter cdr (gmap cons source truths))))

;;; Consuming.

(define (generator-fold f result . sources)
  (%with-next sources (lambda items (apply generator-fold f (apply f (append items (list result))) sources)) (lambda () result)))

(define (generator->reverse-list source . count) (generator-fold cons '() (if (pair? count) (gtake source (car count)) source)))
(define (generator->list source . count) (reverse (apply generator->reverse-list source count)))
(define (generator->vector source . count) (list->vector (apply generator->list source count)))
(define (generator->string source . count) (list->string (apply generator->list source count)))
(define (generator-map->list f . sources) (generator->list (apply gmap f sources)))
(define (generator-for-each f . sources) (%with-next sources (lambda items (apply f items) (apply generator-for-each f sources)) void))
(define (generator-count test source) (generator-fold (lambda (item count) (if (test item) (+ count 1) count)) 0 source))
(define (generator-find wanted? source) (let ((item ((gfilter wanted? source)))) (and (not (eof-object? item)) item)))
(define (generator-any test source) (generator-find values (gmap test source)))
(define (generator-unfold source unfold . more) (apply unfold eof-object? values (lambda (item) (source)) (source) more))

(define (generator->vector! items at source)
  (vector-copy! items at (generator->vector source (- (vector-length items) at)))
  items)

(define (generator-every test source)
  (let next ((last #t))
    (%with-next (list source) (lambda (item) (cond ((test item) => next) (else #f))) (lambda () last))))

;;; An accumulator takes items, and gives its result for an end-of-file object.

(define (make-accumulator add state finish)
  (lambda (item) (if (eof-object? item) (finish state) (set! state (add item state)))))

(define (%gathering finish) (make-accumulator cons '() (lambda (items) (finish (reverse items)))))
(define (%storing store! target at) (make-accumulator (lambda (item at) (store! target at item) (+ at 1)) at (lambda (at) target)))

(define (count-accumulator) (make-accumulator (lambda (item count) (+ count 1)) 0 values))
(define (sum-accumulator) (make-accumulator + 0 values))
(define (product-accumulator) (make-accumulator * 1 values))
(define (list-accumulator) (%gathering values))
(define (reverse-list-accumulator) (%gathering reverse))
(define (vector-accumulator) (%gathering list->vector))
(define (reverse-vector-accumulator) (%gathering (compose list->vector reverse)))
(define (string-accumulator) (%gathering list->string))
(define (bytevector-accumulator) (%gathering (cut apply bytevector <>)))
(define (vector-accumulator! items at) (%storing vector-set! items at))
(define (bytevector-accumulator! bytes at) (%storing bytevector-u8-set! bytes at))
