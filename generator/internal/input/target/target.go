// Package target reads the address of the place to which a site is published.
package target

import (
	"cmp"
	"fmt"
	"net"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"vitrine/generator/internal/problem"
)

// Kind is the way in which a target is reached.
type Kind string

// The kinds of target.
const (
	Folder Kind = "folder"
	SFTP   Kind = "sftp"
	FTPS   Kind = "ftps"
	FTP    Kind = "ftp"
	S3     Kind = "s3"
	Git    Kind = "git"
)

// Target is a place for a site. It never holds a password.
type Target struct {
	Kind Kind

	User       string // for S3, the ID of the access key
	Host, Port string // for S3, those of the endpoint
	// Path is the folder. For S3 it is the prefix, with no slash at either end.
	Path string

	Bucket, Region string
	// Plain is set where neither the password nor the files are encrypted.
	Plain bool

	// Repository is an address as Git takes it, and Transport is its scheme.
	Repository, Transport, Branch string
}

// Address is the host with its port.
func (t Target) Address() string { return net.JoinHostPort(t.Host, t.Port) }

var (
	// A colon before the host's @ starts a password. GitHub and GitLab also take a token in the user's place.
	passwordForm = regexp.MustCompile(`^[^/]*//(?:[^@]*:[^@]*@|[^/]*:[^/]*@|(?:gh[pousr]_|github_pat_|glpat-))|(?i)[?&][\w-]*(?:secret|password|token|key)[\w-]*=`)
	schemeForm   = regexp.MustCompile(`^[A-Za-z][A-Za-z+]+:|^(?:s?ftps?|s3|https?|git\+\w+);?//`)
	serverForm   = regexp.MustCompile(`^(?:[^/\\]+@[^/\\]+|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}|\d+(?:\.\d+){3})(?:[:/]|$)`)
	branchForm   = regexp.MustCompile(`^\w[\w-]*(?:[./]\w[\w-]*)*$`)

	defaultPorts = map[string]string{"sftp": "22", "ssh": "22", "ftp": "21", "ftps": "21", "https": "443", "http": "80"}
)

// HoldsPassword reports whether an address has a secret in it. No message may repeat such an address.
func HoldsPassword(text string) bool { return passwordForm.MatchString(strings.TrimSpace(text)) }

// PasswordProblem is the problem of an address that holds a password.
func PasswordProblem() *problem.Finding {
	return &problem.Finding{
		Severity: problem.Fatal, Code: problem.PasswordInTarget, Message: "The address to publish to has a password or token in it, where others could read it.",
		Fix: "Take it out, as in sftp://ada@example.org/var/www/history. Vitrine asks for the password, or reads it from the variable VITRINE_PASSWORD.",
	}
}

// Parse reads a target. A folder's name starts from base. The error is a [problem.Problem].
func Parse(text, base string) (Target, error) {
	text = strings.TrimSpace(text)
	if HoldsPassword(text) {
		return Target{}, PasswordProblem().At(problem.Place{})
	}
	if !strings.Contains(text, "://") {
		return parseFolder(text, base)
	}
	address, err := url.Parse(text)
	if err != nil {
		return Target{}, mistake("cannot be read", anyForm)
	}
	scheme, isGit := strings.CutPrefix(address.Scheme, "git+")
	t := Target{
		Kind: Kind(scheme), User: address.User.Username(), Host: strings.ToLower(address.Hostname()),
		Port: cmp.Or(address.Port(), defaultPorts[scheme]), Path: address.Path, Plain: scheme == "ftp" || scheme == "http",
	}
	switch {
	case strings.ContainsFunc(t.User+t.Path, func(r rune) bool { return r < ' ' }):
		return t, mistake("cannot be read", anyForm)
	case isGit:
		return t.asGit(address, scheme)
	case t.Kind == S3:
		return t.asS3(address)
	case scheme == "http" || scheme == "https":
		return t, mistake("is that of a web page, and files cannot be sent there",
			"Ask your host for its SFTP or FTP details. For a repository, put git+ in front: git+https://github.com/NAME/history.git#gh-pages")
	case t.Kind != SFTP && t.Kind != FTP && t.Kind != FTPS:
		return t, mistake("starts with "+address.Scheme+"://, which Vitrine does not know", anyForm)
	case t.Host == "" || t.User == "":
		return t, mistake("needs your user name and the server's name", "Write it like this: "+scheme+"://ada@example.org/public_html/history")
	case address.RawQuery != "" || address.Fragment != "":
		return t, mistake("has a ? or # in it", "If the folder's name has one, write %3F for ? and %23 for #.")
	}
	return t, nil
}

const anyForm = "Write it like one of these: sftp://ada@example.org/var/www/history, ftps://ada@example.org/public_html, s3://bucket/history, git+https://github.com/NAME/history.git#gh-pages, or the name of a folder."

func mistake(what, fix string) error {
	return problem.Stop(problem.TargetUnusable, "The address to publish to "+what+".", fix)
}

func parseFolder(text, base string) (Target, error) {
	dir := text
	if rest, inHome := strings.CutPrefix(filepath.ToSlash(text), "~/"); inHome {
		if home, err := os.UserHomeDir(); err == nil {
			dir = filepath.Join(home, rest)
		}
	} else if !filepath.IsAbs(text) && !strings.HasPrefix(filepath.ToSlash(text), "/") {
		dir = filepath.Join(base, text)
	}
	if _, err := os.Stat(dir); err != nil && (serverForm.MatchString(text) || schemeForm.MatchString(text)) {
		return Target{}, mistake("looks like a server's, but does not say how to reach it", anyForm+" For a new folder of that name, put ./ in front.")
	}
	dir, err := filepath.Abs(dir)
	return Target{Kind: Folder, Path: dir}, err
}

func (t Target) asGit(address *url.URL, scheme string) (Target, error) {
	const example = "Write it like this: git+https://github.com/NAME/history.git#gh-pages"
	t.Kind, t.Transport, t.Branch = Git, scheme, cmp.Or(address.Fragment, "gh-pages")
	switch {
	case scheme != "https" && scheme != "http" && scheme != "ssh" && scheme != "file":
		return t, mistake("starts with git+"+scheme+"://, which Vitrine does not know", example)
	case t.Host == "" && scheme != "file" || strings.Trim(t.Path, "/") == "":
		return t, mistake("names no repository", example)
	case !branchForm.MatchString(t.Branch):
		return t, mistake(fmt.Sprintf("names the branch %q, which Git does not allow", t.Branch), example)
	}
	address.Scheme, address.Fragment, address.User = scheme, "", nil
	t.Repository = address.String()
	if scheme == "file" {
		// file:///C:/site.git has a slash before the drive.
		t.Repository = t.Path
		if filepath.VolumeName(t.Path[1:]) != "" {
			t.Repository = t.Path[1:]
		} else if t.Host != "" {
			t.Repository = "//" + t.Host + t.Path
		}
	}
	return t, nil
}

func (t Target) asS3(address *url.URL) (Target, error) {
	const example = "Write it like this: s3://bucket/history, or s3://bucket/history?endpoint=https://storage.example.org"
	query := address.Query()
	for key := range query {
		if key != "endpoint" && key != "region" {
			return t, mistake(fmt.Sprintf("has %q in it, and only endpoint and region can follow the ?", key), example)
		}
	}
	t.Bucket, t.Path = address.Host, strings.Trim(path.Clean("/"+t.Path), "/")
	t.Region = cmp.Or(query.Get("region"), os.Getenv("AWS_REGION"), os.Getenv("AWS_DEFAULT_REGION"))
	text := cmp.Or(query.Get("endpoint"), os.Getenv("AWS_ENDPOINT_URL_S3"), os.Getenv("AWS_ENDPOINT_URL"), "s3.amazonaws.com")
	if !strings.Contains(text, "://") {
		text = "https://" + text
	}
	endpoint, err := url.Parse(text)
	if err != nil || t.Bucket == "" || endpoint.Host == "" || endpoint.Scheme != "https" && endpoint.Scheme != "http" {
		return t, mistake("needs a bucket, and an endpoint that is a server's address", example)
	}
	t.Host, t.Port, t.Plain = endpoint.Hostname(), cmp.Or(endpoint.Port(), defaultPorts[endpoint.Scheme]), endpoint.Scheme == "http"
	return t, nil
}
