;;; Host procedures, in a library.

(define-library (shop)
  (import (scheme base) (unshift host))
  (export total total-or checkout note-all motto pricer raised-by stocked?)
  (begin
    ;; What an item costs, in cents.
    (define-host (price item))
    (define-host (note! level . words))
    (define-host (shop-name))
    (define-host (in-stock? item))

    (define motto (string-append "Shop at " (shop-name)))
    (define (stocked? item) (in-stock? item))
    (define (total items) (apply + (map price items)))
    (define (total-or items fallback) (guard (e ((error-object? e) fallback)) (total items)))
    (define (raised-by item) (guard (e (#t e)) (price item)))
    (define (note-all) (note! 2 "a" "b") (note! 3))
    (define (pricer) price)

    (define-record-type <declined> (make-declined total) declined? (total declined-total))

    (define (checkout items)
      (if (suspend (list 'approve (total items)))
          (list 'shipped (total items))
          (raise (make-declined (total items)))))))
