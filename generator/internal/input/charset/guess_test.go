package charset

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// titles are three short ones in each language, with the numbers of its code pages.
var titles = []struct {
	pages []int
	text  string
}{
	{[]int{1252, 10000, 850}, "Le pont de Sèvres\nFête au château\nÉcole de garçons à Nîmes"},
	{[]int{1252, 10000, 437}, "Mühle an der Straße\nBrücke über die Elbe\nSchüler in Köln"},
	{[]int{1252, 10000, 437}, "Niños en la estación\nPlaza de Bogotá\nCarta de José María"},
	{[]int{1252, 10000, 850}, "Estação de São João\nProcissão na praça\nRetrato de António"},
	{[]int{1252, 10000, 850}, "Færgen ved Helsingør\nGård på Fyn\nBørn ved møllen"},
	{[]int{1252}, "Höfnin í Reykjavík\nBærinn við Þingvelli\nSíldarsöltun á Siglufirði"},
	{[]int{1252, 10000}, "Università di Forlì\nCaffè in città\nNiccolò e Gesù"},
	{[]int{1250, 28592, 852}, "Młyn nad rzeką\nKościół w Łodzi\nZdjęcie żołnierzy"},
	{[]int{1250, 28592, 852}, "Mlýn na řece\nNáměstí v Třeboni\nŽáci před školou"},
	{[]int{1250, 852}, "Győri főtér\nSzőlőműves család\nA régi malom"},
	{[]int{1250, 28592}, "Tržnica u Šibeniku\nKuća obitelji Radić\nUčenici iz Đakova"},
	{[]int{1250}, "Piaţa din Braşov\nŢărani la moară\nPod peste Mureş"},
	{[]int{1254}, "Eski değirmen\nBoğaz kıyısında yalı\nİstanbul çarşısı"},
	{[]int{1257}, "Senasis malūnas\nBažnyčia Klaipėdoje\nMokinių nuotrauka"},
	{[]int{1257}, "Vecās dzirnavas\nTirgus Rīgā\nSkolēni Cēsīs"},
	{[]int{1251, 20866, 866}, "Старая мельница\nВид на реку\nПисьмо из Москвы"},
	{[]int{1251, 20866}, "СТАРАЯ МЕЛЬНИЦА\nВИД НА РЕКУ\nПИСЬМО ИЗ МОСКВЫ"},
	{[]int{1251}, "Старий млин\nКраєвид Києва\nЛист зі Львова"},
	{[]int{1253}, "Ο παλιός μύλος\nΛιμάνι του Πειραιά\nΕπιστολή"},
	{[]int{1255}, "הטחנה הישנה\nרחוב בירושלים\nמכתב מחיפה"},
	{[]int{1256}, "الطاحونة القديمة\nسوق في دمشق\nرسالة من القاهرة"},
	{[]int{874}, "โรงสีเก่า\nตลาดริมน้ำ\nจดหมาย"},
	{[]int{932, 51932}, "古い水車小屋\n京都駅の写真\n表紙と地図"},
	{[]int{936}, "老磨坊\n上海外滩照片\n家书一封"},
	{[]int{936}, "Müller 的照片\nCafé 老街"},
	{[]int{950}, "老磨坊\n臺北車站照片\n許家的書信"},
	{[]int{949}, "오래된 물레방아\n서울역 사진\n가족의 편지"},
}

func encode(t testing.TB, e encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return data
}

func TestGuessNeedsOnlyAFewTitles(t *testing.T) {
	for _, c := range titles {
		for _, number := range c.pages {
			if g := Guess(encode(t, Numbered(number), c.text), false); g.Text != c.text || g.IsNonsense || g.IsMixed {
				t.Errorf("%q in code page %d gave %+v", c.text, number, g)
			}
		}
	}
}

func TestOneWesternWordIsEnough(t *testing.T) {
	for word := range strings.FieldsSeq("Sèvres Genève Liège Muñoz Søren Ærø Håkon Brontë naïve Niccolò Forlì João Camões Þór Guðrún 8½ 5¢ m² Nº ¿Qué «Ada» ÉCOLE Œuvre") {
		if g := Guess(encode(t, charmap.Windows1252, "Title\n"+word), false); strings.HasPrefix(g.Page, "Mac") == (g.Text == "Title\n"+word) {
			t.Errorf("%s gave %+v", word, g)
		}
	}
}

func TestGuessKeepsWhatIsUTF8AndPointsAtATellingWord(t *testing.T) {
	const pasted, rest = "Żuraw w Gdańsku\n", "Kraków\nMłyn nad rzeką\nKościół"
	g := Guess(append([]byte(pasted), encode(t, charmap.Windows1250, rest)...), false)
	if g.Text != pasted+rest || !g.IsMixed || !strings.HasPrefix(g.Text[g.Example:], "Młyn") {
		t.Errorf("got %+v", g)
	}
}

func FuzzGuess(f *testing.F) {
	for _, c := range titles {
		f.Add(encode(f, Numbered(c.pages[0]), c.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		g := Guess(data, false)
		if !utf8.ValidString(g.Text) || g.Example > len(g.Text) || strings.Count(g.Text, "\n") != strings.Count(string(data), "\n") {
			t.Errorf("%q gave %+v", data, g)
		}
	})
}
