import {parseScreenFile} from '../../source/model/files/parse.ts';

/** A small application, with a comment in each of its parts. */
export const shopText = `scrpaint: 1
screens:
  - name: ItemForm # the painted one
    fields:
      - {name: Title, row: 0, col: 8, length: 20}
      - {name: Price, row: 1, col: 8, type: double, length: 8}
      - {name: Extra, row: 2, col: 8, type: long, length: 3, when_completed: Check}
application:
  variables:
    - {name: Least, type: number, initial: 0} # a floor
tables:
  - name: Maker
    columns:
      - {name: Id, type: integer, auto: true}
      - {name: Name, length: 30, required: true} # as on the box
    keys:
      - {columns: [Id], primary: true}
  - name: Item
    columns:
      - {name: Id, type: integer, auto: true}
      - {name: Title, length: 20}
      - {name: Price, type: decimal, length: 6, decimals: 2, min: 1}
      - {name: MakerId, type: integer}
    keys:
      - {columns: [Id], primary: true}
    relations:
      - {columns: [MakerId], table: Maker}
procedures:
  # where it all starts
  - name: Main
    template: menu
    items:
      - {label: '&Items', call: Items}
      - {label: '&Makers', call: Makers}
      - {label: E&xit, call: return}
  - {name: Items, template: browse, table: Item, columns: [Title, Maker.Name], update: ItemForm}
  - name: ItemForm
    template: form
    table: Item
    formulas:
      - {name: Gross, formula: Price + Extra + Least}
  - {name: Spare, template: select, table: Maker} # nobody's yet
`;

export const shopSql = `
  create table Maker (Id integer primary key, Name varchar(30) not null);
  create table Item (
    Id integer primary key, Title varchar(20), Price decimal(6, 2), MakerId integer references Maker
  );
  insert into Maker values (1, 'Acme');
  insert into Item values (1, 'Anvil', 9.5, 1);
`;

export const shopFile = (text = shopText) => parseScreenFile(text, 'shop.scr');
