;;; Loads a user's file in CLISP or SBCL, and finds the function of theirs in which something went wrong.

(defpackage :puzzlescope (:use :common-lisp))
(in-package :puzzlescope)

(defvar *questions*)
(defvar *answers*)
(defvar *facts* nil "The protocol's lines of facts, as (name . rest), the latest first.")
(defvar *defined* nil "The user's functions, as (name line form), the latest first.")

(defun fact (name)
  (cdr (assoc name *facts* :test #'string=)))

(defun numbers (text &optional (start 0))
  "The numbers at the head of the text."
  (multiple-value-bind (number end) (parse-integer text :start start :junk-allowed t)
    (and number (cons number (numbers text end)))))

(defun words (control &rest arguments)
  (let ((*print-length* 12) (*print-level* 3) (*print-pretty* nil))
    (substitute #\Space #\Newline (string-trim '(#\Space #\Newline) (apply #'format nil control arguments)))))

(defun error-line (line control &rest arguments)
  (format nil "error ~D~C~C~A" line #\Tab #\Tab (apply #'words control arguments)))

(defun fail (line control &rest arguments)
  (write-line (apply #'error-line line control arguments) *answers*)
  nil)

(defun past-block-comment (text start)
  "Block comments nest. NIL if this one is never closed."
  (loop with depth = 0 and at = start
        while (< (1+ at) (length text))
        do (cond ((string= "#|" text :start2 at :end2 (+ at 2)) (incf depth) (incf at 2))
                 ((string= "|#" text :start2 at :end2 (+ at 2)) (decf depth) (incf at 2))
                 (t (incf at)))
        when (zerop depth) return at))

(defun form-start (text start)
  "Where the next form begins, past space and comments; NIL at the end of the text."
  (loop for at = (and start (position-if (lambda (letter) (char> letter #\Space)) text :start start))
        while at
        do (setq start (cond ((char= (char text at) #\;) (position #\Newline text :start at))
                             ((eql (mismatch "#|" text :start2 at) 2) (past-block-comment text at))
                             (t (return at))))))

(defun native-path (name)
  "NIL for one that CLISP would take for a pattern, as it has no way to quote a * or a ?."
  #+sbcl (sb-ext:parse-native-namestring name)
  #-sbcl (and (not (find-if (lambda (letter) (find letter "*?")) name)) (pathname name)))

(defun open-file (name)
  (if (native-path name)
      (open (native-path name))
      #+clisp (ext:run-program "cat" :arguments (list name) :output :stream)))

(defun file-text (name)
  (let ((text (with-output-to-string (all)
                (with-open-stream (file (open-file name))
                  (loop for line = (read-line file nil) while line do (write-line line all)))))
        (byte-order-mark (map 'string #'code-char '(239 187 191))))
    (if (eql (mismatch byte-order-mark text) 3) (subseq text 3) text)))

(defun enter-folder (name)
  "Makes the folder in which this file lies the one that relative names start from."
  (when (native-path name)
    (setq *default-pathname-defaults* (make-pathname :name nil :type nil :version nil :defaults (native-path name)))
    #+clisp (ext:cd *default-pathname-defaults*)))

(defun load-file (path)
  "A form at a time, so that a fault has a line. Returns whether all went well."
  (let ((line 0) (start 0) (counted 0))
    (handler-case
        (let ((text (file-text path)))
          (loop while (setq start (form-start text start))
                do (setq line (+ (max line 1) (count #\Newline text :start counted :end start))
                         counted start)
                   (multiple-value-bind (form end) (read-from-string text nil nil :start start)
                     (when (and (consp form) (eq (first form) 'defun))
                       (push (list (second form) line form) *defined*))
                     ;; A heuristic has no use for the course's search, which may not lie beside it.
                     (if (search "a-star" text :start2 start :end2 end)
                         (handler-case (eval form) (file-error () nil))
                         (eval form))
                     (setq start end)))
          t)
      (end-of-file () (fail line "a parenthesis or a string that begins here is never closed"))
      (serious-condition (condition) (fail line "~A" condition)))))

(defun user-function (text)
  (let ((name (find-symbol (string-upcase text))))
    (and name (fboundp name) name)))

(defun culprit (function board)
  "The innermost of the user's functions that is running when this one fails on this board. Lisps differ in how
they show a backtrace, so the call is made again with each function wrapped."
  (let ((running (list function))
        (originals (loop for (name) in *defined* when (symbolp name) collect (cons name (fdefinition name)))))
    (unwind-protect
         (progn
           (dolist (entry originals)
             (let ((name (car entry)) (original (cdr entry)))
               (setf (fdefinition name)
                     (lambda (&rest arguments)
                       (push name running)
                       (multiple-value-prog1 (apply original arguments) (pop running))))))
           (let ((*standard-output* (make-broadcast-stream)))
             (ignore-errors (funcall function board))))
      (loop for (name . original) in originals do (setf (fdefinition name) original)))
    (first running)))

(defun line-of (name)
  (or (second (assoc name *defined*)) 0))

(defun condition-line (condition function board)
  (let ((name (if (typep condition 'error) (culprit function board) function)))
    (error-line (line-of name) "in ~(~A~): ~A" name condition)))
