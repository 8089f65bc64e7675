package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/go-git/go-billy/v5/osfs"
	"github.com/go-git/go-git/v5"
	"github.com/go-git/go-git/v5/config"
	"github.com/go-git/go-git/v5/plumbing"
	"github.com/go-git/go-git/v5/plumbing/cache"
	"github.com/go-git/go-git/v5/plumbing/filemode"
	"github.com/go-git/go-git/v5/plumbing/object"
	"github.com/go-git/go-git/v5/plumbing/transport"
	"github.com/go-git/go-git/v5/plumbing/transport/client"
	githttp "github.com/go-git/go-git/v5/plumbing/transport/http"
	gitserver "github.com/go-git/go-git/v5/plumbing/transport/server"
	gitssh "github.com/go-git/go-git/v5/plumbing/transport/ssh"
	"github.com/go-git/go-git/v5/storage/filesystem"
	"golang.org/x/crypto/ssh"

	"vitrine/generator/internal/problem"
)

// gitConn is a branch. Its changes are pushed as one commit.
type gitConn struct {
	gitTree
	ctx    context.Context
	server *Server
	remote *git.Remote
	auth   transport.AuthMethod
	tip    plumbing.Hash // zero for a new branch
	made   plumbing.Hash // the commit, once there is one
	done   func()
}

// sshLogin gives the library our checks of the host, and our ways to log in.
type sshLogin struct{ conn *gitConn }

var _ gitssh.AuthMethod = sshLogin{}

func (sshLogin) Name() string   { return "ssh" }
func (sshLogin) String() string { return "ssh" }

func (l sshLogin) ClientConfig() (config *ssh.ClientConfig, err error) {
	l.conn.done()
	config, done, err := l.conn.server.sshConfig(cmp.Or(l.conn.server.User, "git"))
	if err == nil {
		l.conn.done = done
	}
	return config, err
}

func (s *Server) dialGit(ctx context.Context) (Conn, error) {
	c := &gitConn{ctx: ctx, server: s, done: func() {}}
	switch s.Transport {
	case "ssh":
		c.auth = sshLogin{c}
	case "file":
		// The library's own server needs no Git on this computer, but runs no hooks.
		if _, err := exec.LookPath("git"); err != nil {
			client.InstallProtocol("file", gitserver.DefaultServer)
		}
	default:
		token, err := s.login.get()
		if err != nil {
			return nil, err
		}
		c.auth = &githttp.BasicAuth{Username: cmp.Or(s.User, "git"), Password: token}
		client.InstallProtocol(s.Transport, githttp.NewClient(&http.Client{Transport: s.httpTransport(context.WithoutCancel(ctx))}))
	}
	err := c.findTip()
	if err == nil {
		dir := filepath.Join(cmp.Or(s.options.CacheDir, os.TempDir()), "repositories", fmt.Sprintf("%.8x", sha256.Sum256([]byte(s.Repository))))
		if err = c.fetch(dir); err != nil && ctx.Err() == nil && os.RemoveAll(dir) == nil {
			err = c.fetch(dir) // the copy may be damaged, or hold a history that has been rewritten
		}
	}
	if err != nil {
		c.done()
		return nil, c.classify(err)
	}
	return c, nil
}

// findTip asks as a push would. Anyone may read a public repository, so reading proves nothing of the token.
func (c *gitConn) findTip() error {
	endpoint, err := transport.NewEndpoint(c.server.Repository)
	if err != nil {
		return err
	}
	way, err := client.NewClient(endpoint)
	if err != nil {
		return err
	}
	session, err := way.NewReceivePackSession(endpoint, c.auth)
	if err != nil {
		return err
	}
	defer session.Close()
	listed, err := session.AdvertisedReferencesContext(c.ctx)
	if err == nil {
		c.tip = listed.References[c.branch()]
	} else if errors.Is(err, transport.ErrEmptyRemoteRepository) {
		c.tip, err = plumbing.ZeroHash, nil
	}
	return err
}

func (c *gitConn) branch() string { return "refs/heads/" + c.server.Branch }

// fetch brings the copy in dir up to date. It holds what was once published, so only its user may read it.
func (c *gitConn) fetch(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	c.objects, c.root = filesystem.NewStorage(osfs.New(dir), cache.NewObjectLRUDefault()), &gitNode{mode: filemode.Dir}
	settings := config.NewConfig()
	settings.Core.IsBare, settings.Pack.Window = true, 0 // looking for deltas among thousands of pages takes minutes
	if err := errors.Join(c.objects.Init(), c.objects.SetConfig(settings)); err != nil {
		return err
	}
	track := []config.RefSpec{config.RefSpec("+" + c.branch() + ":refs/remotes/origin/" + c.server.Branch)}
	c.remote = git.NewRemote(c.objects, &config.RemoteConfig{Name: "origin", URLs: []string{c.server.Repository}, Fetch: track})
	if c.tip.IsZero() {
		return nil
	}
	if err := c.remote.FetchContext(c.ctx, &git.FetchOptions{Auth: c.auth, Tags: git.NoTags}); err != nil && !errors.Is(err, git.NoErrAlreadyUpToDate) {
		return err
	}
	commit, err := object.GetCommit(c.objects, c.tip)
	if err == nil {
		c.root.hash = commit.TreeHash
	}
	return err
}

func (c *gitConn) classify(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, transport.ErrAuthenticationRequired), errors.Is(err, transport.ErrAuthorizationFailed):
		return classified{errWrongPassword, err}
	case errors.Is(err, transport.ErrRepositoryNotFound):
		return problem.Stop(problem.TargetRefused, fmt.Sprintf("There is no repository at %s, or your account may not see it.", c.server.Repository), "Check its spelling, or make an empty repository there first.")
	case strings.Contains(err.Error(), "command error on"), strings.Contains(err.Error(), "unpack error"):
		return classified{errRefused, err}
	}
	return sshLoginError(err)
}

// Commit may be called again after a connection that was cut.
func (c *gitConn) Commit(message string) error {
	parent := c.tip
	if c.made.IsZero() {
		if err := c.makeCommit(message); err != nil {
			return err
		}
	}
	if err := c.findTip(); err != nil || c.tip == c.made {
		c.tip = parent
		return c.classify(err)
	}
	if c.tip != parent {
		return problem.Stop(problem.TargetBusy, "Someone else has changed the branch "+c.server.Branch+" in the meantime, so nothing was sent.", "Publish again.")
	}
	return c.classify(c.remote.PushContext(c.ctx, &git.PushOptions{
		Auth: c.auth, RefSpecs: []config.RefSpec{config.RefSpec(c.made.String() + ":" + c.branch())},
	}))
}

func (c *gitConn) makeCommit(message string) (err error) {
	if err := c.open(c.root); err != nil {
		return err
	}
	// Without this file, GitHub Pages passes the site through Jekyll, which drops some names.
	if c.root.children[".nojekyll"] == nil {
		if err := c.Put(".nojekyll", strings.NewReader(""), 0); err != nil {
			return err
		}
	}
	if err := c.save(c.root); err != nil {
		return err
	}
	author := object.Signature{Name: "Vitrine", Email: "vitrine@example.invalid", When: time.Now()}
	commit := object.Commit{Author: author, Committer: author, Message: message + "\n", TreeHash: c.root.hash}
	if !c.tip.IsZero() {
		commit.ParentHashes = []plumbing.Hash{c.tip}
	}
	c.made, err = c.store(&commit)
	return err
}

func (c *gitConn) Place() string {
	return "the branch " + c.server.Branch + " of " + c.server.Repository
}

func (c *gitConn) Close() error {
	c.done()
	return c.objects.Close()
}
