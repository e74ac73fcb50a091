<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15">
  <Metadata><Creator>test</Creator><Created>2020-01-01T00:00:00</Created><LastChange>2020-01-01T00:00:00</LastChange></Metadata>
  <Page imageFilename="page.png" imageWidth="1000" imageHeight="400">
    <ReadingOrder>
      <OrderedGroup id="ro_1" caption="Regions reading order">
        <RegionRefIndexed index="1" regionRef="r2"/>
        <RegionRefIndexed index="0" regionRef="r1"/>
      </OrderedGroup>
    </ReadingOrder>
    <TextRegion id="r2" custom="readingOrder {index:1;}">
      <Coords points="500,110 900,110 900,160 500,160"/>
      <TextLine id="l2" custom="readingOrder {index:0;}">
        <Coords points="500,110 900,110 900,160 500,160"/><Baseline points="500,150 900,150"/>
        <Word id="w6" custom="readingOrder {index:1;}"><Coords points="500,110 680,110 680,160 500,160"/><TextEquiv><Unicode>گلديلر.</Unicode></TextEquiv></Word>
        <Word id="w5" custom="readingOrder {index:0;}"><Coords points="720,110 900,110 900,160 720,160"/><TextEquiv><Unicode>قوشلر</Unicode></TextEquiv></Word>
        <TextEquiv><Unicode>قوشلر گلديلر.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>قوشلر گلديلر.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r1" custom="readingOrder {index:0;}">
      <Coords points="100,10 900,10 900,60 100,60"/>
      <TextLine id="l1" custom="readingOrder {index:0;}">
        <Coords points="100,10 900,10 900,60 100,60"/><Baseline points="100,50 900,50"/>
        <TextEquiv><Unicode>ياپراقلر باخچه‌لردن دوشمش.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>ياپراقلر باخچه‌لردن دوشمش.</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
