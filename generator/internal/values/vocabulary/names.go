package vocabulary

// missingNames names the codes that x/text does not, or takes for another language.
var missingNames = map[string]string{
	"afa": "Afro-Asiatic languages", "alg": "Algonquian languages", "apa": "Apache languages",
	"art": "Artificial languages", "ath": "Athapascan languages", "aus": "Australian languages",
	"bad": "Banda languages", "bai": "Bamileke languages", "bat": "Baltic languages", "ben": "Bengali",
	"ber": "Berber languages", "bih": "Bihari languages", "bnt": "Bantu languages", "btk": "Batak languages",
	"cai": "Central American Indian languages", "cau": "Caucasian languages", "cel": "Celtic languages",
	"cmc": "Chamic languages", "cnr": "Montenegrin", "cpe": "English-based creoles and pidgins",
	"cpf": "French-based creoles and pidgins", "cpp": "Portuguese-based creoles and pidgins",
	"crp": "Creoles and pidgins", "cus": "Cushitic languages", "day": "Land Dayak languages",
	"dra": "Dravidian languages", "fat": "Fanti", "fiu": "Finno-Ugrian languages", "gem": "Germanic languages",
	"him": "Western Pahari languages", "ijo": "Ijo languages", "inc": "Indic languages",
	"ine": "Indo-European languages", "ira": "Iranian languages", "iro": "Iroquoian languages",
	"kar": "Karen languages", "khi": "Khoisan languages", "kro": "Kru languages", "map": "Austronesian languages",
	"mis": "Uncoded languages", "mkh": "Mon-Khmer languages", "mno": "Manobo languages", "mun": "Munda languages",
	"myn": "Mayan languages", "nah": "Nahuatl languages", "nai": "North American Indian languages",
	"nic": "Niger-Kordofanian languages", "nor": "Norwegian", "nub": "Nubian languages", "oto": "Otomian languages",
	"paa": "Papuan languages", "phi": "Philippine languages", "pra": "Prakrit languages", "roa": "Romance languages",
	"sai": "South American Indian languages", "sal": "Salishan languages", "sem": "Semitic languages",
	"sgn": "Sign languages", "sio": "Siouan languages", "sit": "Sino-Tibetan languages", "sla": "Slavic languages",
	"smi": "Sami languages", "sog": "Sogdian", "son": "Songhai languages", "ssa": "Nilo-Saharan languages",
	"tai": "Tai languages", "tgl": "Tagalog", "tup": "Tupi languages", "tut": "Altaic languages", "twi": "Twi",
	"wak": "Wakashan languages", "wen": "Sorbian languages", "ypk": "Yupik languages", "znd": "Zande languages",
}

// otherNames are names in use beside the English and native ones of x/text.
var otherNames = map[string]string{
	"Anglo-Saxon": "ang", "Bahasa Indonesia": "ind", "Bangla": "ben", "Castellano": "spa", "Castilian": "spa",
	"Chippewa": "oji", "Farsi": "per", "Flemish": "dut", "Gaelic": "gla", "Greek, Ancient": "grc",
	"Greek, Modern": "gre", "Greek, Modern (1453-)": "gre", "Greenlandic": "kal", "Haitian": "hat", "Kirghiz": "kir",
	"Latina": "lat", "Lenape": "del", "Mandarin": "chi", "Micmac": "mic", "Modern Greek": "gre", "Moldavian": "rum",
	"Moldovan": "rum", "Multilingual": "mul", "Multiple": "mul", "Nahuatl": "nah", "Navaho": "nav", "Norsk": "nor",
	"Ojibwe": "oji", "Old Church Slavonic": "chu", "Oriya": "ori", "Osmanlıca": "ota", "Panjabi": "pan",
	"Pushto": "pus", "Sami": "smi", "Sinhalese": "sin", "Slovene": "slv", "Turkish, Ottoman": "ota", "Uighur": "uig",
	"Undetermined": "und", "Valencian": "cat",
}
