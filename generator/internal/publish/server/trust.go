package server

import (
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/skeema/knownhosts"
	"golang.org/x/crypto/ssh"
	sshhosts "golang.org/x/crypto/ssh/knownhosts"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// The files in Options.ConfigDir. The first has OpenSSH's format; the second, an address and a fingerprint on each line.
const (
	hostsFile        = "known_hosts"
	certificatesFile = "known_certificates"
)

// NewHost is a server that has yet to be trusted.
type NewHost struct {
	Host, Fingerprint string
	// Doubt says what is wrong with a certificate. It is empty for an SSH host key, for which nobody ever vouches.
	Doubt string
}

// trust decides whether a server is the one that it claims to be.
type trust struct {
	*Server
	mutex sync.Mutex
	// accepted is a fingerprint that holds for this run, even if it could not be written down.
	accepted string
}

// knownHosts reads Vitrine's list and OpenSSH's. A list that cannot be read is an error, since it may be what knows of a change.
func (t *trust) knownHosts() (*knownhosts.HostKeyDB, error) {
	home, _ := os.UserHomeDir() // then there is no list of OpenSSH's
	files := slices.DeleteFunc([]string{filepath.Join(t.options.ConfigDir, hostsFile), filepath.Join(home, ".ssh", hostsFile)}, func(name string) bool {
		_, err := os.Stat(name)
		return !filepath.IsAbs(name) || err != nil
	})
	known, err := knownhosts.NewDB(files...)
	if err != nil {
		return nil, problem.Stop(problem.HostNotTrusted, fmt.Sprintf("The list of the servers that this computer knows cannot be read (%v).", err), "Correct or delete that line.")
	}
	return known, nil
}

func (t *trust) checkHostKey(known *knownhosts.HostKeyDB) ssh.HostKeyCallback {
	return func(address string, remote net.Addr, key ssh.PublicKey) error {
		err, fingerprint := known.HostKeyCallback()(address, remote, key), ssh.FingerprintSHA256(key)
		var mismatch *sshhosts.KeyError
		switch {
		case err == nil:
			return nil
		case !errors.As(err, &mismatch):
			return problem.Stop(problem.HostNotTrusted, fmt.Sprintf("The key of %s cannot be trusted (%v).", t.Host, err), "Tell whoever runs the server.")
		case len(mismatch.Want) > 0:
			return t.changed("key", fingerprint, mismatch.Want[0].Filename, mismatch.Want[0].Line)
		}
		return t.acceptNew(NewHost{Host: t.Host, Fingerprint: fingerprint}, hostsFile, knownhosts.Line([]string{address}, key))
	}
}

func (t *trust) changed(what, fingerprint, file string, line int) error {
	return problem.Stop(problem.HostChanged,
		fmt.Sprintf("%s has another %s than the last time, so nothing was sent to it. The server may have been replaced, or someone may be posing as it.", t.Host, what),
		fmt.Sprintf("Ask your host whether its fingerprint is now %s. If so, delete line %d of %s, and publish again.", fingerprint, line, phrase.Path(file)))
}

// acceptNew shows a new host and remembers it. With nobody to ask, only a host key is taken, as it would be by most people.
func (t *trust) acceptNew(host NewHost, file, line string) error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	ask := t.options.TrustHost
	switch {
	case t.accepted == host.Fingerprint:
		return nil
	case t.accepted != "":
		return problem.Stop(problem.HostChanged, t.Host+" showed two different fingerprints while the site was being sent.", "Tell whoever runs the server.")
	case ask != nil && ask(host):
	case host.Doubt != "":
		return problem.Stop(problem.HostNotTrusted, fmt.Sprintf("The certificate of %s cannot be trusted: %s. Its fingerprint is %s.", t.Host, host.Doubt, host.Fingerprint),
			"Ask your host which server name to use. If it confirms this fingerprint, publish once at a terminal, where you can accept it.")
	case ask != nil:
		return problem.Stop(problem.HostNotTrusted, fmt.Sprintf("This computer has not met %s before. Its fingerprint is %s.", t.Host, host.Fingerprint),
			"Ask your host whether that is right, then publish again and accept it.")
	default:
		t.options.Notice(fmt.Sprintf("This computer has not met %s before. Its key has the fingerprint %s, and from now on any other is refused.", t.Host, host.Fingerprint))
	}
	t.accepted = host.Fingerprint
	if err := appendLine(t.options.ConfigDir, file, line); err != nil {
		t.options.Notice(fmt.Sprintf("The fingerprint of %s could not be remembered (%v).", t.Host, err))
	}
	if ask != nil {
		return errAskAgain // the server may have tired of waiting for the answer
	}
	return nil
}

func appendLine(dir, name, line string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	name = filepath.Join(dir, name)
	if old, _ := os.ReadFile(name); len(old) > 0 && old[len(old)-1] != '\n' {
		line = "\n" + line // as Notepad leaves it
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(file, line)
	return errors.Join(err, file.Close())
}

// tlsConfig makes the usual checks itself, so that a certificate which fails them can still be accepted by its fingerprint.
func (t *trust) tlsConfig() *tls.Config {
	return &tls.Config{
		ServerName: t.Host, InsecureSkipVerify: true, VerifyConnection: t.checkCertificate,
		// FTP servers want each transfer to resume the session of the login.
		ClientSessionCache: tls.NewLRUClientSessionCache(1),
	}
}

func (t *trust) checkCertificate(state tls.ConnectionState) error {
	leaf, checks := state.PeerCertificates[0], x509.VerifyOptions{DNSName: t.Host, Intermediates: x509.NewCertPool()}
	for _, certificate := range state.PeerCertificates[1:] {
		checks.Intermediates.AddCert(certificate)
	}
	_, err := leaf.Verify(checks)
	if err == nil {
		return nil
	}
	fingerprint := strings.ReplaceAll(fmt.Sprintf("% X", sha256.Sum256(leaf.Raw)), " ", ":")
	file := filepath.Join(t.options.ConfigDir, certificatesFile)
	var known []byte
	if filepath.IsAbs(file) { // or else there is no ConfigDir
		known, _ = os.ReadFile(file) // without it, no certificate was accepted
	}
	for i, line := range strings.Split(string(known), "\n") {
		if fields := strings.Fields(line); len(fields) == 2 && fields[0] == t.Address() {
			if fields[1] == fingerprint {
				return nil
			}
			return t.changed("certificate", fingerprint, file, i+1)
		}
	}
	return t.acceptNew(NewHost{t.Host, fingerprint, doubtOf(leaf, err)}, certificatesFile, t.Address()+" "+fingerprint)
}

func doubtOf(leaf *x509.Certificate, err error) string {
	var invalid x509.CertificateInvalidError
	switch {
	case errors.As(err, new(x509.HostnameError)) && len(leaf.DNSNames) > 0:
		return fmt.Sprintf("it is for another name, %q", leaf.DNSNames[0])
	case errors.As(err, &invalid) && invalid.Reason == x509.Expired:
		return "it is valid only from " + leaf.NotBefore.Format("January 2, 2006") + " to " + leaf.NotAfter.Format("January 2, 2006")
	}
	return "no authority that this computer knows has signed it for this name"
}
