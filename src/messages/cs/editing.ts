import type { Messages } from '../messages';

const KEPT = 'Původní text najdete v nabídce Další, Nedávné sítě, a vrátí ho i tlačítko Zpět.';

export const editing: Pick<Messages, 'converted' | 'reopened' | 'editLeftOut'> = {
  converted: {
    onRequest: `Převedeno na textové zadání. ${KEPT}`,
    byEdit: `Tuto úpravu nešlo do textu zapsat, proto byl převeden na textové zadání. ${KEPT}`,
    toTable: `Převedeno na novou tabulku, protože textové zadání nepojme více povodí. ${KEPT}`,
  },
  reopened:
    'Soubor byl otevřen znovu, bez ručních úprav. Svou verzi najdete v nabídce Další, Nedávné sítě, a vrátí ji i tlačítko Zpět.',
  editLeftOut:
    'Vaše poslední úprava se do textu ještě nezapsala, a proto v něm chybí. Vrátí ji tlačítko Zpět.',
};
