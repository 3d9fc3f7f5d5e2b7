(set-logic QF_NRA)
(declare-const x Real) (declare-fun |a b| () Real) (declare-const p Bool)
(define-fun square ((t Real)) Real (* t t))
(assert (! (let ((s (square x))) (< 0.5 (/ s |a b|) (ite p 2 (exp (- x))))) :named first))
(push 1)
(assert (not (forall ((y Real)) (=> (xor p (= y x)) (distinct y 1 (^ x 2))))))
(check-sat)
(pop 1) ; a comment
(check-sat-assuming ((not p)))
