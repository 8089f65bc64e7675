package desk

import (
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"strings"
)

// mostBytes is the size of the largest form, which has a logo in it.
const mostBytes = 20 << 20

// visit is one request, with the state as it was when the request came.
type visit struct {
	*http.Request
	work workspace // its id is empty if no source is open
	job  job       // its kind is empty if there is none

	version int
}

func (d *desk) newVisit(r *http.Request) *visit {
	v := &visit{Request: r}
	d.locked(func() {
		v.version = d.version
		if d.work != nil {
			v.work = *d.work
		}
		if d.job != nil {
			v.job = *d.job
		}
	})
	return v
}

// reply says what follows an action. assets/forms.js reads the same fields.
type reply struct {
	Go     string            `json:"go"`            // the page to show
	Was    map[string]string `json:"was,omitempty"` // what the form's fields now are in the files
	Closed bool              `json:"closed,omitempty"`
}

type (
	// A page gives its template's name and view, or else the address to go to and a nil view.
	page   func(*visit) (name string, view any)
	action func(*visit) (reply, error)
)

func (d *desk) handler() http.Handler {
	mux := http.NewServeMux()
	for path, show := range map[string]page{
		"{$}": d.startPage, "browse": d.browsePage, "choose": d.choosePage,
		"columns": withSource(d.columnsPage), "problems": withSource(d.problemsPage), "look": withSource(d.lookPage), "publish": withSource(d.publishPage),
		"institutions": withSource(d.institutionsPage), "find": withSource(d.findPage),
	} {
		mux.Handle("GET /"+path, d.servePage(show))
	}
	for path, act := range map[string]action{
		"open": d.openAction, "sample": d.sampleAction, "scans": d.scansAction, "stop": d.stopAction, "quit": d.quitAction,
		"close": onSource(d.closeAction), "dismiss": onSource(d.dismissAction), "copy-settings": onSource(d.copySettingsAction), "launch": onSource(d.launchAction),
		"column": onSource(d.columnAction), "settings": onSource(d.settingsAction), "logo": onSource(d.logoAction),
		"host": onSource(d.hostAction), "begin": onSource(d.beginAction), "answer": onSource(d.answerAction),
	} {
		mux.Handle("POST /"+path, d.serveAction(act))
	}
	mux.HandleFunc("GET /version", d.serveVersion)
	mux.HandleFunc("GET /report", d.serveReport)
	mux.HandleFunc("GET /zip", d.serveZip)
	mux.HandleFunc("GET /assets/{name}", serveAsset)

	outer := http.NewServeMux()
	outer.HandleFunc("POST /join", d.serveJoin)
	outer.Handle("/", d.guard.inner(mux))
	return d.guard.outer(outer)
}

func withSource(show page) page {
	return func(v *visit) (string, any) {
		if v.work.id == "" {
			return "", nil
		}
		return show(v)
	}
}

// onSource refuses a form that was made for another source, in a tab that has not caught up.
func onSource(act action) action {
	return func(v *visit) (reply, error) {
		if v.work.id == "" || v.PostFormValue("work") != v.work.id {
			return reply{}, errors.New("Another sheet or folder has been opened since this page was made, so nothing was changed.")
		}
		return act(v)
	}
}

func (d *desk) servePage(show page) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		v := d.newVisit(r)
		if name, view := show(v); view == nil {
			http.Redirect(w, r, d.guard.base+name, http.StatusSeeOther)
		} else {
			d.render(w, http.StatusOK, v, name, view)
		}
	}
}

func (d *desk) serveAction(act action) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, mostBytes)
		err := r.ParseMultipartForm(mostBytes)
		d.acting.Lock()
		defer d.acting.Unlock()
		v, next := d.newVisit(r), reply{}
		if err != nil && !errors.Is(err, http.ErrNotMultipart) {
			err = errors.New("That could not be read, or is larger than 20 MB. For a logo, choose a smaller picture.")
		} else {
			next, err = act(v)
		}
		switch byScript := r.Header.Get("Accept") == "application/json"; {
		case err != nil && byScript:
			writeJSON(w, map[string]string{"error": errorInWords(err)})
		case err != nil:
			d.render(w, http.StatusUnprocessableEntity, v, "refused", errorInWords(err))
		case byScript:
			writeJSON(w, next)
		case next.Closed:
			http.Error(w, "Vitrine has stopped. You can close this page.", http.StatusOK)
		default:
			http.Redirect(w, r, d.guard.base+next.Go, http.StatusSeeOther)
		}
	}
}

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // the page has gone
}

// link is the address of a page, with those of the names and values that are not empty.
func link(page string, pairs ...string) string {
	query := url.Values{}
	for i := 0; i+1 < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			query.Set(pairs[i], pairs[i+1])
		}
	}
	return strings.TrimSuffix(page+"?"+query.Encode(), "?")
}

// back leads to the page that a form was on.
func (d *desk) back(v *visit) reply {
	page, _ := strings.CutPrefix(v.Referer(), "http://"+d.guard.host+d.guard.base)
	if page == v.Referer() {
		return reply{}
	}
	return reply{Go: page}
}

func (d *desk) quitAction(v *visit) (reply, error) {
	if v.job.isWorking() {
		return reply{}, errBusy
	}
	d.quit()
	return reply{Closed: true}, nil
}
