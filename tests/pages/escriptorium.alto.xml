<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
  <Description>
    <MeasurementUnit>pixel</MeasurementUnit>
    <sourceImageInformation><fileName>صحيفه.png</fileName></sourceImageInformation>
  </Description>
  <Tags><OtherTag ID="BT1" LABEL="Main" DESCRIPTION="block type Main"/></Tags>
  <Layout><Page WIDTH="1000" HEIGHT="400" PHYSICAL_IMG_NR="0" ID="eSc_dummypage_">
    <PrintSpace HPOS="0" VPOS="0" WIDTH="1000" HEIGHT="400">
      <TextBlock ID="eSc_textblock_1" HPOS="100" VPOS="10" WIDTH="800" HEIGHT="150" TAGREFS="BT1">
        <TextLine ID="l1" BASELINE="100 50 900 50" HPOS="100.0" VPOS="10.0" WIDTH="800.0" HEIGHT="50.0">
          <Shape><Polygon POINTS="100 10 900 10 900 60 100 60"/></Shape>
          <String CONTENT="ياپراقلر باخچه‌لردن دوشمش." HPOS="100" VPOS="10" WIDTH="800" HEIGHT="50"/>
        </TextLine>
        <TextLine ID="l2" BASELINE="500 150 900 150">
          <Shape><Polygon POINTS="500 110 900 110 900 160 500 160"/></Shape>
          <String CONTENT="قوشلر گلديلر."/>
        </TextLine>
      </TextBlock>
    </PrintSpace>
  </Page></Layout>
</alto>
