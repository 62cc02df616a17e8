// These messages say that a value lacks its field's `format` or `pattern`. None shows the value.
import {area} from '../catalogue.ts';

export const patternMessages = area(() => ({
  no_match: {
    en: '{field} does not have the expected form.',
    de: '{field} hat nicht die erwartete Form.',
    fr: "{field} n'a pas la forme attendue.",
    es: '{field} no tiene el formato esperado.',
    pt: '{field} não tem o formato esperado.',
    it: '{field} non ha il formato previsto.',
  },
  not_email: {
    en: '{field} must be an email address, such as name@example.com.',
    de: '{field} muss eine E-Mail-Adresse sein, etwa name@example.com.',
    fr: '{field} doit être une adresse e-mail, comme nom@example.com.',
    es: '{field} debe ser un correo electrónico, como nombre@example.com.',
    pt: '{field} deve ser um endereço de e-mail, como nome@example.com.',
    it: '{field} deve essere un indirizzo e-mail, come nome@example.com.',
  },
  not_hostname: {
    en: '{field} must be a host name, such as www.example.com.',
    de: '{field} muss ein Hostname sein, etwa www.example.com.',
    fr: "{field} doit être un nom d'hôte, comme www.example.com.",
    es: '{field} debe ser un nombre de host, como www.example.com.',
    pt: '{field} deve ser um nome de host, como www.example.com.',
    it: '{field} deve essere un nome host, come www.example.com.',
  },
  not_ipv4: {
    en: '{field} must be an IPv4 address, such as 192.0.2.1.',
    de: '{field} muss eine IPv4-Adresse sein, etwa 192.0.2.1.',
    fr: '{field} doit être une adresse IPv4, comme 192.0.2.1.',
    es: '{field} debe ser una dirección IPv4, como 192.0.2.1.',
    pt: '{field} deve ser um endereço IPv4, como 192.0.2.1.',
    it: '{field} deve essere un indirizzo IPv4, come 192.0.2.1.',
  },
  not_ipv6: {
    en: '{field} must be an IPv6 address, such as 2001:db8::1.',
    de: '{field} muss eine IPv6-Adresse sein, etwa 2001:db8::1.',
    fr: '{field} doit être une adresse IPv6, comme 2001:db8::1.',
    es: '{field} debe ser una dirección IPv6, como 2001:db8::1.',
    pt: '{field} deve ser um endereço IPv6, como 2001:db8::1.',
    it: '{field} deve essere un indirizzo IPv6, come 2001:db8::1.',
  },
  not_url: {
    en: '{field} must be a URL, such as https://example.com.',
    de: '{field} muss eine URL sein, etwa https://example.com.',
    fr: '{field} doit être une URL, comme https://example.com.',
    es: '{field} debe ser una URL, como https://example.com.',
    pt: '{field} deve ser um URL, como https://example.com.',
    it: '{field} deve essere un URL, come https://example.com.',
  },
  not_iban: {
    en: '{field} is not a valid IBAN. Check each character.',
    de: '{field} ist keine gültige IBAN. Bitte prüfen Sie jedes Zeichen.',
    fr: "{field} n'est pas un IBAN valide. Vérifiez chaque caractère.",
    es: '{field} no es un IBAN válido. Revise cada carácter.',
    pt: '{field} não é um IBAN válido. Verifique cada caractere.',
    it: '{field} non è un IBAN valido. Controlli ogni carattere.',
  },
  not_luhn: {
    en: '{field} is not a valid number. Check each digit.',
    de: '{field} ist keine gültige Nummer. Bitte prüfen Sie jede Ziffer.',
    fr: "{field} n'est pas un numéro valide. Vérifiez chaque chiffre.",
    es: '{field} no es un número válido. Revise cada dígito.',
    pt: '{field} não é um número válido. Verifique cada dígito.',
    it: '{field} non è un numero valido. Controlli ogni cifra.',
  },
  // Only a hand-written program can cause this one, since `check` refuses such a file.
  bad_pattern: {
    en: 'The program gave {field} an invalid pattern or format.',
    de: 'Das Programm gab {field} ein ungültiges Muster oder Format.',
    fr: 'Le programme a donné à {field} un motif ou format non valide.',
    es: 'El programa dio a {field} un patrón o formato no válido.',
    pt: 'O programa deu a {field} um padrão ou formato inválido.',
    it: 'Il programma ha dato a {field} uno schema o formato non valido.',
  },
}));
