package generator

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/staff/report"
)

// The functions that return no Report say in their error what a report would.

// explain is an error that gives the fatal problems' places, messages and fixes.
func explain(problems []problem.Problem) error {
	fatal := slices.DeleteFunc(slices.Clone(problems), func(p problem.Problem) bool { return p.Severity != problem.Fatal })
	var text strings.Builder
	_ = report.Text(&text, &report.Findings{Problems: fatal}, report.TextOptions{}) // a Builder cannot fail
	return errors.New(strings.TrimRight(text.String(), "\n"))
}

// explained lays out an error that is a problem as a report would, for a terminal. It leaves any other as it is.
func explained(err error) error {
	if _, is := errors.AsType[problem.Problem](err); is {
		return explain([]problem.Problem{asProblem(err)})
	}
	return err
}

// inWords is explained on one line, for a form.
func inWords(err error) error {
	found, is := errors.AsType[problem.Problem](err)
	if !is {
		return err
	}
	if found.Line > 0 {
		found.File += ", line " + strconv.Itoa(found.Line)
	}
	return errors.New(strings.TrimSpace(found.Error() + " " + found.Fix))
}

// stopped explains ErrStopped by the run's problems.
func (r *run) stopped(err error) error {
	if errors.Is(err, ErrStopped) {
		return explain(r.problems)
	}
	return err
}
