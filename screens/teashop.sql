-- The database of teashop.scr. To start afresh: rm teashop.db; sqlite3 teashop.db < teashop.sql
PRAGMA page_size = 1024;

CREATE TABLE "Kind" (
  "Code" VARCHAR(3) PRIMARY KEY,
  "Name" VARCHAR(20) NOT NULL UNIQUE
);
CREATE TABLE "Tea" (
  "Id" INTEGER PRIMARY KEY,
  "Name" VARCHAR(30) NOT NULL UNIQUE,
  "KindCode" VARCHAR(3) NOT NULL REFERENCES "Kind" ON UPDATE CASCADE,
  "Origin" VARCHAR(20),
  "Price" NUMERIC(6, 2) NOT NULL CHECK ("Price" >= 0),
  "Stock" INTEGER NOT NULL DEFAULT 0,
  "Notes" VARCHAR(60)
);
CREATE TABLE "Customer" (
  "Id" INTEGER PRIMARY KEY,
  "Name" VARCHAR(30) NOT NULL UNIQUE,
  "Street" VARCHAR(30),
  "Town" VARCHAR(20),
  "Terms" VARCHAR(7) NOT NULL DEFAULT 'Cash' CHECK ("Terms" IN ('Cash', '30 days', '60 days'))
);
CREATE TABLE "Sale" (
  "Id" INTEGER PRIMARY KEY,
  "CustomerId" INTEGER NOT NULL REFERENCES "Customer",
  "Day" DATE NOT NULL DEFAULT CURRENT_DATE,
  "Paid" BOOLEAN NOT NULL DEFAULT FALSE
);
CREATE INDEX "Sale by customer" ON "Sale" ("CustomerId");
CREATE TABLE "Line" (
  "SaleId" INTEGER NOT NULL REFERENCES "Sale" ON DELETE CASCADE,
  "Number" INTEGER NOT NULL,
  "TeaId" INTEGER NOT NULL REFERENCES "Tea",
  "Kilos" INTEGER NOT NULL CHECK ("Kilos" >= 1),
  PRIMARY KEY ("SaleId", "Number")
);
CREATE INDEX "Line by tea" ON "Line" ("TeaId");

INSERT INTO "Kind" VALUES
  ('BLK', 'Black'), ('GRN', 'Green'), ('HRB', 'Herbal'),
  ('OOL', 'Oolong'), ('PUE', 'Pu-erh'), ('WHT', 'White');

INSERT INTO "Tea" VALUES
  (1, 'Assam Golden Tip', 'BLK', 'India', 38.50, 120, 'Malty and strong. Takes milk well'),
  (2, 'Bancha', 'GRN', 'Japan', 21.00, 64, 'A late leaf, mild enough for all day'),
  (3, 'Ceylon Uva', 'BLK', 'Sri Lanka', 29.75, 88, 'Brisk, with a cool edge'),
  (4, 'Chamomile', 'HRB', 'Egypt', 17.20, 45, 'Whole flowers that smell of apples'),
  (5, 'Darjeeling First Flush', 'BLK', 'India', 92.00, 12, 'Pale and floral. Brew below the boil'),
  (6, 'Dong Ding', 'OOL', 'Taiwan', 74.00, 18, 'Rolled and roasted, good for five pots'),
  (7, 'Dragon Well', 'GRN', 'China', 81.50, 9, 'Flat leaves with a taste of chestnut'),
  (8, 'Genmaicha', 'GRN', 'Japan', 26.40, 52, 'With toasted rice'),
  (9, 'Gunpowder', 'GRN', 'China', 14.90, 140, 'Tight pellets, the base of mint tea'),
  (10, 'Gyokuro', 'GRN', 'Japan', 148.00, 4, 'Grown in shade. Brew it cool'),
  (11, 'Hibiscus', 'HRB', 'Sudan', 12.60, 70, 'Tart and deep red, best over ice'),
  (12, 'Iron Goddess', 'OOL', 'China', 58.00, 26, 'Light, with a scent of orchids'),
  (13, 'Keemun', 'BLK', 'China', 44.25, 37, 'Smooth, with a little cocoa'),
  (14, 'Kericho Broken Pekoe', 'BLK', 'Kenya', 11.80, 210, 'Quick and coppery, for the urn'),
  (15, 'Lapsang Souchong', 'BLK', 'China', 33.00, 31, 'Dried over pine smoke'),
  (16, 'Menghai Ripe Cake', 'PUE', 'China', 66.00, 15, 'Earthy, and better each year'),
  (17, 'Nilgiri Frost', 'BLK', 'India', 47.50, 22, 'Picked in the cold months'),
  (18, 'Peppermint', 'HRB', 'Morocco', 13.40, 58, NULL),
  (19, 'Rooibos', 'HRB', 'South Africa', 15.10, 96, 'Sweet, and never bitter'),
  (20, 'Sencha', 'GRN', 'Japan', 42.00, 48, 'Steamed, fresh and grassy'),
  (21, 'Silver Needle', 'WHT', 'China', 126.00, 6, 'Buds only'),
  (22, 'White Peony', 'WHT', 'China', 54.80, 19, 'A bud and two leaves');

INSERT INTO "Customer" VALUES
  (1, 'Bandstand Kiosk', '1 Park Parade', 'Harrogate', 'Cash'),
  (2, 'Copper Kettle Rooms', '14 Market Row', 'Ludlow', '30 days'),
  (3, 'Ferry Terminal Buffet', 'North Pier', 'Oban', '60 days'),
  (4, 'Hilltop Hotel', '2 Beacon Road', 'Malvern', '30 days'),
  (5, 'Lighthouse Café', 'West Quay', 'Whitby', 'Cash'),
  (6, 'Old Mill Bakery', '7 Weir Lane', 'Bakewell', '30 days'),
  (7, 'Platform Two', 'Station Approach', 'Settle', 'Cash'),
  (8, 'Reading Room Books', '31 Castle Street', 'Hay-on-Wye', '60 days');

INSERT INTO "Sale" VALUES
  (1001, 2, '2026-03-02', TRUE), (1002, 4, '2026-03-04', TRUE), (1003, 3, '2026-03-09', FALSE),
  (1004, 5, '2026-03-11', TRUE), (1005, 2, '2026-03-16', FALSE), (1006, 8, '2026-03-20', FALSE);

INSERT INTO "Line" VALUES
  (1001, 1, 1, 5), (1001, 2, 5, 1), (1001, 3, 4, 2), (1002, 1, 3, 10), (1002, 2, 20, 3),
  (1002, 3, 21, 1), (1003, 1, 14, 40), (1004, 1, 15, 2), (1004, 2, 19, 4), (1005, 1, 1, 6),
  (1005, 2, 13, 2), (1006, 1, 6, 1), (1006, 2, 8, 2), (1006, 3, 16, 1), (1006, 4, 18, 3);
