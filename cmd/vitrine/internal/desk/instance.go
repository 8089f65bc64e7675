package desk

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

const instanceFile = "desk.json"

// instance tells a second start of the program where the first is. Only its owner can read the file.
type instance struct {
	Address, Secret string
}

var (
	addressForm = regexp.MustCompile(`^http://127\.0\.0\.1:\d+/[a-z2-7]+/$`)
	keyForm     = regexp.MustCompile(`^[A-Z2-7]{26}$`)
)

// register writes the file, and gives the function that removes it.
func (d *desk) register() (remove func()) {
	own := instance{"http://" + d.guard.host + d.guard.base, rand.Text()}
	d.locked(func() { d.joinSecret = own.Secret })
	writeConfig(d.ConfigDir, instanceFile, own)
	return func() {
		if readConfig[instance](d.ConfigDir, instanceFile) == own {
			os.Remove(filepath.Join(d.ConfigDir, instanceFile))
		}
	}
}

// serveJoin gives a second start of the program a key for its browser.
func (d *desk) serveJoin(w http.ResponseWriter, r *http.Request) {
	var secret string
	d.locked(func() { secret = d.joinSecret })
	if secret == "" || !isSecret(r.Header.Get("Vitrine-Secret"), secret) {
		http.Error(w, lockedOut, http.StatusForbidden)
		return
	}
	d.acting.Lock()
	defer d.acting.Unlock()
	page, err := d.firstPage(r.PostFormValue("source"))
	if err != nil {
		http.Error(w, err.Error(), http.StatusUnprocessableEntity)
		return
	}
	_, _ = io.WriteString(w, d.guard.newKey(page, nil))
}

// Join gives an address at the desk that this user has open already, or "" if there is none. A source is opened there.
func Join(ctx context.Context, configDir, source string) (address string, err error) {
	running := readConfig[instance](configDir, instanceFile)
	if !addressForm.MatchString(running.Address) {
		return "", nil
	}
	if source != "" {
		if source, err = filepath.Abs(source); err != nil {
			return "", err
		}
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, running.Address+"join", strings.NewReader(url.Values{"source": {source}}.Encode()))
	if err != nil {
		return "", err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("Vitrine-Secret", running.Secret)
	// After a crash the file is still there, and any program may have the port.
	client := http.Client{Timeout: 10 * time.Second, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.Do(request)
	if err != nil {
		return "", nil
	}
	defer response.Body.Close()
	answer, _ := io.ReadAll(io.LimitReader(response.Body, 4096))
	switch {
	case response.StatusCode == http.StatusUnprocessableEntity:
		return "", errors.New(strings.TrimSpace(string(answer)))
	case response.StatusCode != http.StatusOK || !keyForm.Match(answer):
		return "", nil
	}
	return running.Address + "?key=" + string(answer), nil
}
