(declare-const n Int) (declare-const m Int) (declare-const x Real)
(assert (or (= (div n m) (mod (abs n) 3)) ((_ divisible 4) (to_int x)) (is_int (+ x (to_real m)))))
(assert (exists ((k Int)) (>= (* k k) n (- m 1 2))))
(check-sat) (get-model) (get-value (n)) (echo "done") (exit)
