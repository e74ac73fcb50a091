<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
  <Metadata><Creator>test</Creator><Created>2020-01-01T00:00:00</Created><LastChange>2020-01-01T00:00:00</LastChange></Metadata>
  <Page imageFilename="page.png" imageWidth="1000" imageHeight="400">
    <TextRegion id="r1" custom="structure {type:Main;}">
      <Coords points="100,10 900,10 900,160 100,160"/>
      <TextLine id="l1">
        <Coords points="100,10 900,10 900,60 100,60"/><Baseline points="100,50 900,50"/>
        <Word id="w1"><Coords points="720,10 900,10 900,60 720,60"/><TextEquiv><Unicode>ياپراقلر</Unicode></TextEquiv></Word>
        <Word id="w2"><Coords points="520,10 700,10 700,60 520,60"/><TextEquiv><Unicode>باخچه</Unicode></TextEquiv></Word>
        <Word id="w3"><Coords points="320,10 500,10 500,60 320,60"/><TextEquiv><Unicode>لردن</Unicode></TextEquiv></Word>
        <Word id="w4"><Coords points="100,10 280,10 280,60 100,60"/><TextEquiv><Unicode>دوشمش.</Unicode></TextEquiv></Word>
      </TextLine>
      <TextLine id="l2">
        <Coords points="500,110 900,110 900,160 500,160"/><Baseline points="500,150 900,150"/>
        <TextEquiv><Unicode>قوشلر گلديلر.</Unicode></TextEquiv>
      </TextLine>
    </TextRegion>
  </Page>
</PcGts>
